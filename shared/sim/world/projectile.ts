import type { Side } from "../../content/sides.ts";
import type { Vec } from "../../core/vector.ts";
import { Flight } from "../motions/flight.ts";
import type { Launch } from "../weapons/volley.ts";
import type { WeaponStats } from "../weapons/weapon-stats.ts";
import type { Actor, ProjectileQuota } from "./actors.ts";
import type { Killer } from "./entity-states.ts";

/** A copy of the shooter's details, so that a shot works and is credited after its shooter is gone. */
export interface ShotSource {
  /** The ship, turret or creature that fired. */
  by: number;
  killer: Killer;
  side: Side;
  /** The ticks that targets are rewound by: a projectile's at its launch, and a hit's at the hit. */
  delay: number;
  /** How many ticks further creatures are rewound. This part never drains. */
  creatureLag: number;
  /** A factor on all its damage. */
  strength: number;
  quota: ProjectileQuota;
}

export class Projectile extends Flight {
  readonly id: number;
  readonly stats: WeaponStats;
  readonly source: ShotSource;
  readonly launch: Launch;
  /** The tick of its first step. */
  readonly firstTick: number;

  constructor(id: number, stats: WeaponStats, source: ShotSource, launch: Launch, firstTick: number) {
    super();
    this.id = id;
    this.stats = stats;
    this.source = source;
    this.launch = launch;
    this.firstTick = firstTick;
    this.launchFrom(launch, launch.angle, stats);
    this.lock = launch.lock;
    this.friendlySide = source.side;
    this.creatureLag = source.creatureLag;
  }
}

/** The end of a projectile, or one pulse of a ray, at the point of contact. */
export interface Hit extends Vec {
  /** The projectile's id, or 0 for a ray. */
  shot: number;
  stats: WeaponStats;
  source: ShotSource;
  /** The direction that it was travelling. */
  angle: number;
  /** The surface's outward normal, or null for a miss. */
  normal: Vec | null;
  /** Null for a wall or a miss. */
  target: Actor | null;
}
