import type { TurretKind } from "../content/turrets.ts";

/** What a pilot does now and then, beside steering and firing. */
export type Command =
  | { type: "build"; kind: TurretKind; x: number; y: number }
  | { type: "upgrade"; turret: number }
  | { type: "sell"; turret: number }
  | { type: "choose"; index: number }
  | { type: "reroll" }
  | { type: "call-wave" }
  | { type: "play-endless" };

/** Why a command was refused, in words for the player, or null when it was carried out. */
export type Refusal = string | null;
