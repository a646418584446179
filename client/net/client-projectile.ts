import { CircleCast } from "../../shared/core/circle-cast.ts";
import { DT } from "../../shared/core/time.ts";
import { clamp, type Vec } from "../../shared/core/vector.ts";
import type { ShotRecord, ShotState } from "../../shared/protocol/shot-records.ts";
import { Flight } from "../../shared/sim/motions/flight.ts";
import type { CollisionSpace } from "../../shared/sim/physics/collision-space.ts";
import { rewindAt } from "../../shared/sim/shots/lag-compensation.ts";
import { fly } from "../../shared/sim/weapons/ballistics.ts";
import { type WeaponStats, weaponStats } from "../../shared/sim/weapons/weapon-stats.ts";
import type { Landed } from "../../shared/sim/world/events.ts";
import type { ShotView } from "../match/view.ts";
import { ErrorSmoothing, FAST_DECAY } from "./error-smoothing.ts";

/** The clocks of the player's ship, of other ships, and of everything else. */
export type ClockName = "predictedTick" | "shipTick" | "renderTick";

/** The player's own shot is corrected at no more than this share of its speed, so it is never seen to go back. */
const MAX_CORRECTION_SPEED = 0.25;
/** Ticks that it makes up in each tick, when the server fired it earlier than was predicted. */
const CONFIRM_CATCH_UP = 0.5;

const cast = new CircleCast();

/** A client's copy of one projectile, flown by the server's own code from its record. */
export class ClientProjectile extends Flight {
  readonly view: ShotView;
  readonly muzzle: number;
  delay: number;
  stats: WeaponStats;
  firstTick: number;
  /** The fractional server tick that it is drawn at. It never goes back. */
  drawnTick = 0;
  /** How many ticks it is behind the clock that it belongs on, and how many of those it makes up in each tick. */
  lag = 0;
  catchUp = 0;
  /** Which clock that is, or null until it is first drawn. */
  drawnOn: ClockName | null = null;
  /** The server's hit, which is used if the copy reaches that tick with no hit of its own. */
  serverHit: Landed | null = null;
  ended = false;
  private pendingState: ShotState | null = null;
  private readonly correction = new ErrorSmoothing();
  private readonly muzzleOffset = new ErrorSmoothing(FAST_DECAY);

  constructor(record: ShotRecord) {
    super();
    const { id, x, y, angle, kind, side, by } = record;
    this.stats = weaponStats(record.weapon, kind);
    this.view = { id, x, y, angle, kind, side, by, parts: this.stats.parts, scale: 1 };
    this.muzzle = record.muzzle;
    this.delay = record.delay;
    this.firstTick = record.firstTick;
    this.friendlySide = side;
    this.ignoredId = record.ignoredId;
    this.creatureLag = record.creatureLag;
    this.restore(record);
    this.drawnTick = this.flownTick;
  }

  /** The server tick of the last step that it has flown. */
  private get flownTick(): number {
    return this.firstTick + this.age - 1;
  }

  /** A predicted shot takes the values of its record, which differ only when the prediction was wrong. */
  confirm(record: ShotRecord): void {
    // It keeps its age, and so its place on the screen. Its pace then makes up the difference.
    const ticksLate = record.firstTick - this.firstTick;
    this.drawnTick += ticksLate;
    this.lag = Math.max(0, -ticksLate);
    this.catchUp = CONFIRM_CATCH_UP;
    this.stats = weaponStats(record.weapon, record.kind);
    this.firstTick = record.firstTick;
    this.delay = record.delay;
    this.correct(record);
  }

  /** Takes the server's state, which is applied when the copy has reached that age. */
  correct(state: ShotState): void {
    this.pendingState = state;
  }

  /** Its shooter is not drawn where it fired from. So it starts from the drawn ship, and soon joins its true path. */
  offsetMuzzle(drawn: Vec, firedFrom: Vec): void {
    (this.view.id < 0 ? this.correction : this.muzzleOffset).add(drawn, firedFrom);
    this.view.x += drawn.x - firedFrom.x;
    this.view.y += drawn.y - firedFrom.y;
  }

  private restore(state: ShotState): void {
    const { bend } = this;
    this.launchFrom(state, state.angle, this.stats);
    this.bend = bend;
    this.vx *= state.throttle;
    this.vy *= state.throttle;
    this.age = state.age;
    this.lock = state.lock;
    this.homingTarget = 0;
  }

  /** Flies on to a tick and updates the view. Returns how it ended, if it did. */
  flyTo(tick: number, space: CollisionSpace, elapsedTicks: number): Landed | null {
    const { moveX, moveY } = this;
    const hit = this.applyCorrection(space) ?? this.stepTo(Math.ceil(tick), space);
    this.drawnTick = Math.max(this.drawnTick, tick);
    const { view, correction, muzzleOffset } = this;
    const behind = hit && !hit.missed ? 0 : clamp(this.flownTick - this.drawnTick, 0, 1);
    correction.decay(elapsedTicks, view.id < 0 ? this.stats.speed * DT * MAX_CORRECTION_SPEED : undefined);
    muzzleOffset.decay(elapsedTicks);
    view.x = this.x - this.moveX * behind + correction.x + muzzleOffset.x;
    view.y = this.y - this.moveY * behind + correction.y + muzzleOffset.y;
    // By area, so that the weakest shot is still easy to see.
    view.scale = Math.sqrt(this.strength);
    if (this.moveX !== moveX || this.moveY !== moveY) view.angle = Math.atan2(this.moveY, this.moveX);
    return hit;
  }

  private applyCorrection(space: CollisionSpace): Landed | null {
    const state = this.pendingState;
    if (!state || state.age > this.age) return null;
    const before = { x: this.x, y: this.y };
    this.pendingState = null;
    this.restore(state);
    const hit = this.stepTo(Math.ceil(this.drawnTick), space);
    this.correction.add(before, this);
    return hit;
  }

  private stepTo(tick: number, space: CollisionSpace): Landed | null {
    while (this.flownTick < tick) {
      this.tick = this.flownTick + 1 - rewindAt(this.delay, this.age);
      const outcome = fly(this, this.stats, space, cast);
      if (outcome !== "flying") return this.hit(outcome === "missed");
      if (this.serverHit && this.flownTick >= this.serverHit.tick) break;
    }
    return this.serverHit && this.flownTick >= this.serverHit.tick ? { ...this.serverHit, shot: this.view.id } : null;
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
