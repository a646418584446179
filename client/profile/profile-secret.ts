import { SECRET_LENGTH, SECRET_PATTERN, secretFrom } from "../../shared/protocol/results/secret.ts";

const KEY = "emberdeep.profile";
const VERSION = 1;

/** Read at each use, because another tab may have changed it. Null if there is none, or storage is blocked. */
export function storedSecret(): string | null {
  try {
    const { secret } = JSON.parse(localStorage.getItem(KEY) ?? "{}");
    return typeof secret === "string" && SECRET_PATTERN.test(secret) ? secret : null;
  } catch {
    return null;
  }
}

/** Returns false if storage is blocked or full. */
export function storeSecret(secret: string): boolean {
  try {
    localStorage.setItem(KEY, JSON.stringify({ version: VERSION, secret }));
    return true;
  } catch {
    return false;
  }
}

/** Starts a new profile. Null if the browser can't keep one. */
export function replaceSecret(): string | null {
  const secret = secretFrom(crypto.getRandomValues(new Uint8Array(SECRET_LENGTH)));
  return storeSecret(secret) ? secret : null;
}

/** This browser's secret, made at the first call. Null for a guest. */
export function ownSecret(): string | null {
  return storedSecret() ?? replaceSecret();
}
