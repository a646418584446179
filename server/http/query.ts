import type { IncomingMessage } from "node:http";

/** Express's own query parser is turned off, so that every value is a string. */
export function queryOf({ url = "" }: IncomingMessage): Record<string, string> {
  return Object.fromEntries(new URLSearchParams(url.split("?")[1]));
}
