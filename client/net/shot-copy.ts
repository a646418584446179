import type { ShotBase, ShotRecord } from "../../shared/protocol/shot-records.ts";
import { type Ammo, ammoOf } from "../../shared/weapons/ammo.ts";
import { Flight, fly } from "../../shared/weapons/flight.ts";
import { Cast } from "../../shared/world/cast.ts";
import type { Landed } from "../../shared/world/events.ts";
import { enemiesOf } from "../../shared/world/sides.ts";
import type { Space } from "../../shared/world/space.ts";
import { clamp } from "../../shared/world/vector.ts";
import type { ShotView } from "../match/view.ts";
import { Correction } from "./correction.ts";

const cast = new Cast();

/** A client's copy of one projectile, flown by the server's own code from its record. */
export class ShotCopy extends Flight {
  readonly view: ShotView;
  readonly muzzle: number;
  readonly delay: number;
  ammo: Ammo;
  firstTick: number;
  /** The fractional server tick that it is drawn at. It never goes back. */
  drawnTick = 0;
  /** How many ticks it is behind the clock that it belongs on, and how many of those it makes up in each tick. */
  lag = 0;
  catchUp = 0;
  /** Which clock that is. It is waiting until it is first drawn. */
  timing: "waiting" | "past" | "present" = "waiting";
  /** The server's word on how it ends, for when the copy gets there without finding that out itself. */
  verdict: Landed | null = null;
  ended = false;
  private base: ShotBase | null = null;
  private readonly correction = new Correction();

  constructor(record: ShotRecord) {
    super();
    const { id, x, y, angle, kind, side, by } = record;
    this.ammo = ammoOf(record.weapon, kind);
    this.view = { id, x, y, angle, kind, side, by, parts: this.ammo.parts, scale: 1 };
    this.muzzle = record.muzzle;
    this.delay = record.delay;
    this.firstTick = record.firstTick;
    this.mask = enemiesOf(side);
    this.spared = record.spared;
    this.restore(record);
    this.drawnTick = this.flownTick;
  }

  /** The server tick of the last step that it has flown. */
  private get flownTick(): number {
    return this.firstTick + this.age - 1;
  }

  /** A predicted shot takes on its record, which differs only when the prediction was off. */
  confirm(record: ShotRecord): void {
    this.ammo = ammoOf(record.weapon, record.kind);
    this.firstTick = record.firstTick;
    this.rebase(record);
  }

  /** Takes the server's word for where it was. That is applied when the copy has got that far. */
  rebase(base: ShotBase): void {
    this.base = base;
  }

  private restore(base: ShotBase): void {
    this.setOut(base, base.angle, this.ammo);
    this.vx *= base.throttle;
    this.vy *= base.throttle;
    this.age = base.age;
    this.lock = base.lock;
    this.sensed = 0;
  }

  /** Flies on to a tick and updates the view. Returns how it ended, if it did. */
  flyTo(tick: number, space: Space, elapsedTicks: number): Landed | null {
    const { moveX, moveY } = this;
    const landing = this.applyBase(space) ?? this.stepTo(Math.ceil(tick), space);
    this.drawnTick = Math.max(this.drawnTick, tick);
    const { view, correction } = this;
    const behind = landing ? 0 : clamp(this.flownTick - this.drawnTick, 0, 1);
    correction.decay(elapsedTicks);
    view.x = this.x - this.moveX * behind + correction.x;
    view.y = this.y - this.moveY * behind + correction.y;
    if (this.moveX !== moveX || this.moveY !== moveY) view.angle = Math.atan2(this.moveY, this.moveX);
    return landing;
  }

  private applyBase(space: Space): Landed | null {
    const { base } = this;
    if (!base || base.age > this.age) return null;
    const believed = { x: this.x, y: this.y };
    this.base = null;
    this.restore(base);
    const landing = this.stepTo(Math.ceil(this.drawnTick), space);
    this.correction.add(believed, this);
    return landing;
  }

  private stepTo(tick: number, space: Space): Landed | null {
    while (this.flownTick < tick) {
      this.when = this.flownTick + 1 - this.delay;
      const outcome = fly(this, this.ammo, space, cast);
      if (outcome !== "flying") return this.landing(outcome === "missed");
      if (this.verdict && this.flownTick >= this.verdict.tick) break;
    }
    return this.verdict && this.flownTick >= this.verdict.tick ? { ...this.verdict, shot: this.view.id } : null;
  }

  private landing(missed: boolean): Landed {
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
