// A profile's secret. The browser makes it, and it is also the code that moves the profile to another device.

/** Crockford's base 32, which has no letters that are easily confused. */
const ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
/** 120 bits. */
const SECRET_LENGTH = 24;
export const SECRET_PATTERN = new RegExp(`^[${ALPHABET}]{${SECRET_LENGTH}}$`);
