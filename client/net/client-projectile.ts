import { enemiesOf } from "../../shared/content/sides.ts";
import { CircleCast } from "../../shared/core/circle-cast.ts";
import { clamp } from "../../shared/core/vector.ts";
import type { ShotRecord, ShotState } from "../../shared/protocol/shot-records.ts";
import { Flight } from "../../shared/sim/motions/flight.ts";
import type { CollisionSpace } from "../../shared/sim/physics/collision-space.ts";
import { fly } from "../../shared/sim/weapons/ballistics.ts";
import { type WeaponStats, weaponStats } from "../../shared/sim/weapons/weapon-stats.ts";
import type { Landed } from "../../shared/sim/world/events.ts";
import type { ShotView } from "../match/view.ts";
import { ErrorSmoothing } from "./error-smoothing.ts";

const cast = new CircleCast();

/** A client's copy of one projectile, flown by the server's own code from its record. */
export class ClientProjectile extends Flight {
  readonly view: ShotView;
  readonly muzzle: number;
  readonly delay: number;
  stats: WeaponStats;
  firstTick: number;
  /** The fractional server tick that it is drawn at. It never goes back. */
  drawnTick = 0;
  /** How many ticks it is behind the clock that it belongs on, and how many of those it makes up in each tick. */
  lag = 0;
  catchUp = 0;
  /** Which clock that is. It is waiting until it is first drawn. */
  timing: "waiting" | "renderTick" | "predictedTick" = "waiting";
  /** The server's word on how it ends, for when the copy gets there without finding that out itself. */
  verdict: Landed | null = null;
  ended = false;
  private base: ShotState | null = null;
  private readonly correction = new ErrorSmoothing();

  constructor(record: ShotRecord) {
    super();
    const { id, x, y, angle, kind, side, by } = record;
    this.stats = weaponStats(record.weapon, kind);
    this.view = { id, x, y, angle, kind, side, by, parts: this.stats.parts, scale: 1 };
    this.muzzle = record.muzzle;
    this.delay = record.delay;
    this.firstTick = record.firstTick;
    this.mask = enemiesOf(side);
    this.ignoredId = record.ignoredId;
    this.restore(record);
    this.drawnTick = this.flownTick;
  }

  /** The server tick of the last step that it has flown. */
  private get flownTick(): number {
    return this.firstTick + this.age - 1;
  }

  /** A predicted shot takes on its record, which differs only when the prediction was off. */
  confirm(record: ShotRecord): void {
    this.stats = weaponStats(record.weapon, record.kind);
    this.firstTick = record.firstTick;
    this.rebase(record);
  }

  /** Takes the server's word for where it was. That is applied when the copy has got that far. */
  rebase(base: ShotState): void {
    this.base = base;
  }

  private restore(base: ShotState): void {
    this.launchFrom(base, base.angle, this.stats);
    this.vx *= base.throttle;
    this.vy *= base.throttle;
    this.age = base.age;
    this.lock = base.lock;
    this.homingTarget = 0;
  }

  /** Flies on to a tick and updates the view. Returns how it ended, if it did. */
  flyTo(tick: number, space: CollisionSpace, elapsedTicks: number): Landed | null {
    const { moveX, moveY } = this;
    const hit = this.applyBase(space) ?? this.stepTo(Math.ceil(tick), space);
    this.drawnTick = Math.max(this.drawnTick, tick);
    const { view, correction } = this;
    const behind = hit ? 0 : clamp(this.flownTick - this.drawnTick, 0, 1);
    correction.decay(elapsedTicks);
    view.x = this.x - this.moveX * behind + correction.x;
    view.y = this.y - this.moveY * behind + correction.y;
    if (this.moveX !== moveX || this.moveY !== moveY) view.angle = Math.atan2(this.moveY, this.moveX);
    return hit;
  }

  private applyBase(space: CollisionSpace): Landed | null {
    const { base } = this;
    if (!base || base.age > this.age) return null;
    const believed = { x: this.x, y: this.y };
    this.base = null;
    this.restore(base);
    const hit = this.stepTo(Math.ceil(this.drawnTick), space);
    this.correction.add(believed, this);
    return hit;
  }

  private stepTo(tick: number, space: CollisionSpace): Landed | null {
    while (this.flownTick < tick) {
      this.tick = this.flownTick + 1 - this.delay;
      const outcome = fly(this, this.stats, space, cast);
      if (outcome !== "flying") return this.hit(outcome === "missed");
      if (this.verdict && this.flownTick >= this.verdict.tick) break;
    }
    return this.verdict && this.flownTick >= this.verdict.tick ? { ...this.verdict, shot: this.view.id } : null;
  }

  private hit(missed: boolean): Landed {
    const { id: shot, by, side, kind } = this.view;
    return {
      type: "landed",
      tick: this.flownTick,
      x: missed ? this.x : cast.pointX,
      y: missed ? this.y : cast.pointY,
      shot,
      by,
      side,
      kind,
      missed,
      target: missed ? 0 : (cast.target?.id ?? 0),
      normal: missed ? 0 : Math.atan2(cast.normalY, cast.normalX),
    };
  }
}
