import type { Weapon } from "../../content/parts.ts";
import type { Side } from "../../content/sides.ts";
import type { Vec } from "../../core/vector.ts";
import type { Velocity } from "../physics/steering.ts";
import type { Target } from "../physics/target-index.ts";
import type { GunState } from "../weapons/gun-state.ts";
import type { Ray } from "../weapons/hitscan.ts";
import type { CreatureState, PickupState, ShipState, SpawnWarningState, TurretState } from "./entity-states.ts";
import type { MoveInput } from "./input.ts";

export interface Ship extends ShipState, MoveState, GunState, Target {
  readonly actorType: "ship";
  id: number;
  side: Side;
  /** Whether the trigger is held this tick. */
  firing: boolean;
  /** From its latest input. Lag compensation rewinds ships by `delay`, and creatures by both. */
  delay: number;
  creatureLag: number;
  /** A bot's moves for the next ticks. A player's are in the server's input buffer. */
  queuedMoves: MoveInput[];
  shieldEndsAt: number;
  /** For each muzzle, the first tick at which its ray may hurt again. */
  readonly nextPulses: number[];
  /** Its beams or lasers as they were last traced, which is in each tick that it fires them. */
  rays: readonly Ray[];
  readonly quota: ProjectileQuota;
  /** Its pending part choices, including the current offer, and the weapon that the offer was made for. */
  choices: number;
  offeredFor: Weapon;
}

/** The state that `moveShip` reads and writes. From this and the inputs, client prediction replays it exactly. */
export interface MoveState extends Vec, Velocity {
  aim: number;
  /** Ticks until the next boost is allowed. */
  boostCooldown: number;
  boosting: boolean;
  slowed: boolean;
}

export interface SpawnOptions {
  /** The waypoints that it follows to the core whenever it has nothing to chase. */
  route?: readonly Vec[];
  /** A factor on its health. */
  toughness?: number;
  /** The team that it marches for. It then fights the other team's creatures and turrets along its route. */
  side?: Side;
  /** A factor on its bites against creatures and turrets. */
  strength?: number;
}

export interface Creature extends CreatureState, Velocity, Target {
  readonly actorType: "creature";
  id: number;
  alive: boolean;
  side: Side;
  readonly toughness: number;
  readonly strength: number;
  readonly route: readonly Vec[];
  /** The index of the waypoint that it is moving toward. */
  waypoint: number;
  /** On its route: the nearest that it has been to the waypoint, and the ticks since it last got nearer. */
  readonly progress: { gap: number; stalledTicks: number };
  /** The point that it moves straight toward on the way to a goal, and the tick at which it chooses another. */
  readonly steering: { goal: Vec | null; x: number; y: number; expiresAt: number };
  target: Ship | null;
  /** The other team's creature or turret that it has left its route to fight. */
  opponent: Creature | Turret | null;
  /** The first tick at which it may bite, and at which it may attack the core. */
  biteAt: number;
  coreAttackAt: number;
  readonly attackState: AttackState;
}

/** Where a boss is in its cycle of attacks. */
interface AttackState {
  /** The attacks completed, and the tick of the next action. */
  attacks: number;
  nextAt: number;
  /** In a barrage: the volleys left, and the radians that the aim turns after each. */
  volleys: number;
  turn: number;
  /** The ids of those that the current strike has hurt. */
  struck: number[];
  /** Whether its second phase has been announced. */
  enraged: boolean;
  /** For the burrower: where it spawned, where it is tunnelling to, and the tick at which it digs again. */
  readonly home: Vec;
  destination: Vec;
  digAt: number;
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
  /** Enemies in range, in the order that they entered it. */
  readonly inRange: Actor[];
  /** A copy of its builder's name and weapon, which it keeps if the builder leaves. */
  builderName: string | null;
  weapon: Weapon;
  readonly quota: ProjectileQuota;
}

/** An entity that has health. */
export type Actor = Ship | Creature | Turret;

/** How many more projectiles a shooter may have in flight. */
export interface ProjectileQuota {
  left: number;
}

export interface Pickup extends PickupState {
  endsAt: number;
}
