// A profile's secret. The browser makes it, and it is also the code that moves the profile to another device.

/** Crockford's base 32, which has no letters that are easily confused. */
const ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
/** 120 bits. */
export const SECRET_LENGTH = 24;
export const SECRET_PATTERN = new RegExp(`^[${ALPHABET}]{${SECRET_LENGTH}}$`);

export function secretFrom(randomBytes: Uint8Array): string {
  return Array.from(randomBytes, (byte) => ALPHABET[byte % ALPHABET.length]).join("");
}

export function formatSecret(secret: string): string {
  return secret.replace(/(.{4})(?=.)/g, "$1-");
}

const LINK_PREFIX = "1.";

/** What follows the # of a transfer link: the link's version, and the secret. */
export function transferFragment(secret: string): string {
  return LINK_PREFIX + secret;
}

/** The secret in a typed code or a pasted transfer link, or null. */
export function parseSecret(text: string): string | null {
  const fragment = text.slice(text.lastIndexOf("#") + 1);
  const code = fragment.slice(fragment.startsWith(LINK_PREFIX) ? LINK_PREFIX.length : 0).toUpperCase();
  const secret = code.replace(/[\s-]/g, "").replaceAll("O", "0").replace(/[IL]/g, "1");
  return SECRET_PATTERN.test(secret) ? secret : null;
}
