import type { RequestHandler } from "express";
import { TOKEN_HEADER } from "../../shared/protocol/admin/api.ts";
import type { Log } from "../core/log.ts";
import { isSameSecret } from "../core/same-secret.ts";
import type { AddressResolver } from "../http/client-address.ts";
import { RateLimiter } from "../limits/rate-limiter.ts";
import { AdminError } from "./admin-error.ts";

const GUESSES_A_MINUTE = 5;

/**
 * The token comes in a header of its own, never in a cookie. A browser doesn't add it by itself, and lets another site
 * send it only after a preflight request, which is refused.
 */
export function requireToken(token: string, addressResolver: AddressResolver, log: Log): RequestHandler {
  const guesses = RateLimiter.perMinute(GUESSES_A_MINUTE);
  return (request, response, next) => {
    response.set("Cache-Control", "no-store");
    // These two are not counted as guesses, or another site could lock an operator out through their browser.
    if ((request.get("Sec-Fetch-Site") ?? "same-origin") !== "same-origin")
      throw new AdminError(403, "Only the admin page may ask for this.");
    const given = request.get(TOKEN_HEADER);
    if (!given) throw new AdminError(401, "This needs the admin token.");

    const address = addressResolver.resolve(request);
    if (!guesses.take(address))
      throw new AdminError(429, "Too many wrong tokens have come from your network, so wait a minute.");
    if (!isSameSecret(given, token)) {
      log.info("a wrong admin token was refused");
      throw new AdminError(401, "That is not the admin token.");
    }
    guesses.refund(address);
    next();
  };
}
