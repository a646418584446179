import { createHash } from "node:crypto";
import type { SeatOptions } from "../results/profile-id.ts";

export interface PersonKeys {
  /** The same in every tab of a profile. For a guest, it is the tab's key. */
  person: string;
  tab: string;
}

/** A hash, because other players see it, and must not be able to pose as its owner. */
function keyOf(kind: string, id: string): string {
  return createHash("sha256").update(`${kind} ${id}`).digest("base64url").slice(0, 16);
}

/** What a room knows a person by. It never uses the name or the address. */
export function personKeys({ profileId, visitor }: SeatOptions, sessionId = ""): PersonKeys {
  const tab = visitor ? keyOf("tab", visitor) : keyOf("session", sessionId);
  return { person: profileId ? keyOf("profile", profileId) : tab, tab };
}
