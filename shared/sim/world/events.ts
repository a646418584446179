import type { ShotKind } from "../../content/shots.ts";
import type { Side } from "../../content/sides.ts";
import type { Vec } from "../../core/vector.ts";
import type { Killer } from "./entity-states.ts";

interface EventBase extends Vec {
  tick: number;
}

/** A volley was fired. Beams and lasers have no such event: clients draw them from the ship's state. */
export interface Fired extends EventBase {
  type: "fired";
  /** The ship, turret or creature that fired. */
  by: number;
  side: Side;
  kind: ShotKind;
  angle: number;
}

/** A projectile ended, or a beam or laser pulsed at its tip. */
export interface Landed extends EventBase {
  type: "landed";
  /** The projectile, or 0 for a beam or laser. */
  shot: number;
  /** The ship, turret or creature that fired. */
  by: number;
  side: Side;
  kind: ShotKind;
  missed: boolean;
  /** What it hit: 0 for a wall or a miss. */
  target: number;
  /** The angle of the surface's outward normal. */
  normal: number;
}

export interface Hurt extends EventBase {
  type: "hurt";
  target: number;
  /** The ship that gets the credit, or 0. */
  by: number;
  amount: number;
}

export interface Died extends EventBase {
  type: "died";
  target: number;
  actorType: "ship" | "creature" | "turret";
  killer: Killer | null;
}

export interface Exploded extends EventBase {
  type: "exploded";
  /** The projectile, or 0 for a beam or laser. */
  shot: number;
  side: Side;
  radius: number;
  /** False for a shockwave, whose damage is the same at every distance. */
  falloff: boolean;
}

/** One hop of chain lightning. */
export interface Arced extends EventBase {
  type: "arced";
  side: Side;
  toX: number;
  toY: number;
}

export const CUES = [
  "boost",
  "arrive",
  "part",
  "embers",
  "build",
  "upgrade",
  "sell",
  "warning",
  "dive",
  "bite",
  "wind-up",
  "frost",
  "core-hit",
  "wave-start",
  "wave-clear",
  "match-end",
  "sentry-down",
  "core-exposed",
  "boss-wakes",
  "boss-turns",
  "wave-bought",
  "bounty",
  "burn-down",
  "boss-enraged",
  "prism-charge",
  "prism-sweep",
  "prism-open",
  "burrower-dig",
  "burrower-tremor",
  "burrower-erupt",
  "brood-mother-death",
  "prism-death",
  "burrower-death",
] as const;
export type CueName = (typeof CUES)[number];

/** An event that has only a position and a subject. Clients use it for effects and sounds. */
export interface Cue extends EventBase {
  type: "cue";
  cue: CueName;
  /** The ship, creature or turret that it is about (for a bite, the victim), or 0. */
  subject: number;
}

export type GameEvent = Fired | Landed | Hurt | Died | Exploded | Arced | Cue;
