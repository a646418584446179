import type { PartId } from "../../shared/content/parts.ts";
import type { ShotKind } from "../../shared/content/shots.ts";
import type { Side } from "../../shared/content/sides.ts";
import type { Vec } from "../../shared/core/vector.ts";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import type { Command } from "../../shared/match/match.ts";
import type {
  CreatureState,
  Entity,
  PickupState,
  ShipState,
  SlowFieldState,
  SpawnWarningState,
  TurretState,
} from "../../shared/sim/world/entity-states.ts";
import type { GameEvent } from "../../shared/sim/world/events.ts";
import type { Intent } from "../../shared/sim/world/input.ts";
import type { Refusal } from "../../shared/sim/world/refusal.ts";
import type { ModeStatus } from "../../shared/sim/world/world.ts";

/** Its id stays the same while it is drawn. A predicted shot has a negative id, as the server's isn't known yet. */
export interface ShotView extends Entity {
  kind: ShotKind;
  /** The direction that it is travelling. */
  angle: number;
  side: Side;
  /** The ship, turret or creature that fired it. */
  by: number;
  /** Its added motions and impact events. */
  parts: readonly PartId[];
  /** 1 at its full strength. It shrinks as homing turns it, and to 0 after a miss. */
  scale: number;
}

/** One muzzle's beam or laser. */
export interface RayView {
  kind: "beam" | "laser";
  by: number;
  muzzle: number;
  side: Side;
  parts: readonly PartId[];
  /** From the muzzle to the tip. */
  points: readonly Vec[];
  /** 0 to 1. */
  growth: number;
  /** What is left of its strength at the tip, 0 to 1. A replay doesn't record it. */
  strength?: number;
  /** What the tip touches (0 for a wall) and the angle of the normal there, or null in open air. */
  hit: { target: number; normal: number } | null;
}

/** One frame of a match as this player sees it. It is the same for local and remote matches, and valid until the next frame. */
export interface View {
  map: ArenaMap;
  /** The fractional tick that creatures, turrets and pickups are drawn at. */
  tick: number;
  /** The fractional tick that other ships are drawn at. */
  shipTick: number;
  /** Game seconds since the last frame: 0 while paused, less in slow motion. */
  elapsed: number;
  paused: boolean;
  status: ModeStatus;
  /** The player's own ship, which is also among `ships`, or null for a spectator. */
  me: ShipState | null;
  /** How far the player's boost has recharged, 0 to 1. */
  boostCharge: number;
  ships: readonly ShipState[];
  creatures: readonly CreatureState[];
  turrets: readonly TurretState[];
  pickups: readonly PickupState[];
  slowFields: readonly SlowFieldState[];
  warnings: readonly SpawnWarningState[];
  shots: readonly ShotView[];
  rays: readonly RayView[];
  /** What happened since the last frame, each once. A death comes in the frame that its victim goes. */
  events: readonly GameEvent[];
}

/** A match to play or watch, on a server or in the page. */
export interface MatchSource {
  /** Call once a frame with `performance.now()`. Null until there is something to show. */
  frame(nowMs: number, intent: Intent): View | null;
  command(command: Command): Promise<Refusal>;
}
