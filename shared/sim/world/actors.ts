import type { Weapon } from "../../content/parts.ts";
import type { Side } from "../../content/sides.ts";
import type { Vec } from "../../core/vector.ts";
import type { Velocity } from "../physics/steering.ts";
import type { Target } from "../physics/target-index.ts";
import type { Gun } from "../weapons/gun-state.ts";
import type { CreatureState, PickupState, ShipState, SpawnWarningState, TurretState } from "./entity-states.ts";

export interface Ship extends ShipState, MoveState, Gun, Target {
  readonly actorType: "ship";
  id: number;
  side: Side;
  /** Whether the trigger is held this tick. */
  firing: boolean;
  /** How many ticks in the past its pilot sees everything else. */
  delay: number;
  shieldEndsAt: number;
  /** For each muzzle, the first tick at which its ray may hurt again. */
  readonly nextPulses: number[];
  readonly quota: Quota;
  /** Choices of a part that it has yet to make, the one on offer included, and the weapon that the offer suits. */
  choices: number;
  offeredFor: Weapon;
}

/** All that a ship's move reads and writes. With this and the inputs, a client replays it exactly. */
export interface MoveState extends Vec, Velocity {
  aim: number;
  /** Ticks until the next boost is allowed. */
  boostCooldown: number;
  boosting: boolean;
  slowed: boolean;
}

/** How a creature is brought up. */
export interface SpawnOptions {
  /** The waypoints that it follows to the core whenever it has nothing to chase. */
  route?: readonly Vec[];
  /** A factor on its health. */
  toughness?: number;
}

export interface Creature extends CreatureState, Velocity, Target {
  readonly actorType: "creature";
  id: number;
  alive: boolean;
  readonly toughness: number;
  readonly route: readonly Vec[];
  /** The index of the waypoint that it is making for. */
  waypoint: number;
  prey: Ship | null;
  /** The first tick at which it may bite, and at which it may gnaw the core. */
  biteAt: number;
  coreAttackAt: number;
  /** A boss's routine: how many attacks she has made, the volleys left in this one, and the tick of her next move. */
  readonly routine: { attacks: number; volleys: number; nextAt: number };
}

export interface SpawnWarning extends SpawnWarningState {
  options: SpawnOptions;
}

export interface Turret extends TurretState, Target {
  readonly actorType: "turret";
  id: number;
  side: Side;
  alive: boolean;
  range: number;
  cooldown: number;
  /** Enemies in range, in the order that they came. */
  inRange: readonly Actor[];
  /** Its builder's name and weapon as last read, which it keeps if the builder leaves. */
  builderName: string | null;
  weapon: Weapon;
  readonly quota: Quota;
}

/** Whatever has health. */
export type Actor = Ship | Creature | Turret;

/** How many more projectiles a shooter may have in the air. */
export interface Quota {
  left: number;
}

export interface Pickup extends PickupState {
  endsAt: number;
}
