import { createHash } from "node:crypto";
import type { JoinOptions } from "../../shared/protocol/lobby/messages.ts";

export type SeatOptions = JoinOptions & { profileId?: string; address?: string };

/** A profile's id is the hash of its secret, so it is known without the database. The secret is random, so it needs no salt. */
export function profileIdOf(secret: string): string {
  return createHash("sha256").update(secret).digest("base64url");
}

/** Replaces the secret with its hash, before the options go to a room or through Redis. */
export function withProfileId<Options extends JoinOptions>(options: Options): Options & SeatOptions {
  return { ...options, secret: undefined, profileId: options.secret && profileIdOf(options.secret) };
}
