import { ConfigError } from "../core/config-error.ts";

const MAX_ORIGINS = 32;
/** What a content security policy can name: no IPv6 address, and a wildcard only for subdomains. */
const ORIGIN = /^https?:\/\/(\*\.)?[a-z\d-]{1,63}(\.[a-z\d-]{1,63}){0,7}(:\d+)?$/;

/** Returns each origin as a browser writes it. They go into a header, so anything else is refused. */
export function parseEmbedOrigins(texts: readonly string[], source: string): string[] {
  if (texts.length > MAX_ORIGINS) throw new ConfigError(`${source} takes ${MAX_ORIGINS} origins at most.`);
  return texts.map((text) => {
    const url = URL.canParse(text) ? new URL(text) : null;
    if (url && url.href === `${url.origin}/` && ORIGIN.test(url.origin)) return url.origin;
    throw new ConfigError(
      `${source} takes origins with no path, such as https://example.com or https://*.example.com, not ${JSON.stringify(text)}.`,
    );
  });
}
