/** The player's choice of how to join or create a room. */
export type JoinRequest =
  | { type: "play" }
  | { type: "solo"; mode: string }
  | { type: "create"; access: "public" | "private" }
  | { type: "join"; code: string; spectate?: boolean; listed?: boolean };
