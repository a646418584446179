import { DT, TICK_RATE } from "../../shared/core/time.ts";
import type { ShotRecord } from "../../shared/protocol/shot-records.ts";
import type { Snapshot } from "../../shared/protocol/snapshot.ts";
import { explosionsOf } from "../../shared/sim/impacts/explosion.ts";
import type { CollisionSpace } from "../../shared/sim/physics/collision-space.ts";
import { volleyOf } from "../../shared/sim/weapons/volley.ts";
import { weaponStats } from "../../shared/sim/weapons/weapon-stats.ts";
import type { Fired, GameEvent } from "../../shared/sim/world/events.ts";
import { CREATURE_LAG_TICKS } from "../../shared/sim/world/net-timing.ts";
import { FadingShots } from "../match/fading-shots.ts";
import type { ShotView } from "../match/view.ts";
import { ClientProjectile } from "./client-projectile.ts";
import type { PredictedShip } from "./prediction-and-reconciliation.ts";
import { type FrameTime, isDue, tickFor } from "./projectile-timing.ts";

/** An input that came late fires late. A record this many ticks after a predicted shot is still that shot. */
const MATCH_WINDOW_TICKS = 20;
/** With no frames, as in a hidden tab, nothing ends a shot. Those past their lifetime are cleared away this often. */
const PRUNE_EVERY = 12;

function firedEvent({ view: { x, y, angle, by, side, kind }, firstTick }: ClientProjectile): Fired {
  return { type: "fired", tick: firstTick, x, y, angle, by, side, kind };
}

function couldConfirm(record: ShotRecord, { muzzle, view, stats, firstTick }: ClientProjectile): boolean {
  // A record that took the next volley's shot would leave that volley's record to do the same, for as long as fire is held.
  const halfIntervalTicks = TICK_RATE / stats.rate / 2;
  const ticksLate = record.firstTick - firstTick;
  const isNear = Math.abs(ticksLate) <= MATCH_WINDOW_TICKS && ticksLate > -halfIntervalTicks;
  return isNear && muzzle === record.muzzle && view.kind === record.kind;
}

/** Every projectile that a client draws: the player's own, predicted at once, and the rest, from their records. */
export class ClientProjectiles {
  /** The greatest delay of any shot so far, which is how far back targets must be indexed. */
  maxDelay = 0;
  private readonly space: CollisionSpace;
  /** By the server's id. */
  private readonly confirmed = new Map<number, ClientProjectile>();
  /** The player's own that have no record yet, oldest first. Those that have ended wait here too. */
  private predicted: ClientProjectile[] = [];
  private readonly fading = new FadingShots();
  private lastPredictedId = 0;
  private nextPruneTick = 0;

  constructor(space: CollisionSpace) {
    this.space = space;
  }

  /** Predicts the volley that the player's ship has just fired. */
  predict({ confirmed, predicted, correction, tick }: PredictedShip, delay: number): Fired {
    const { id: by, side, weapon } = confirmed;
    const creatureLag = CREATURE_LAG_TICKS;
    const query = { friendlySide: side, tick: tick - delay, creatureLag, ignoredId: 0 };
    const shared = {
      firstTick: tick,
      age: 0,
      throttle: 1,
      ignoredId: 0,
      by,
      side,
      weapon,
      kind: weapon.emitter,
      delay,
      creatureLag,
    };
    const volley = volleyOf(this.space, predicted, weaponStats(weapon), query).map(
      (launch) => new ClientProjectile({ ...shared, ...launch, id: --this.lastPredictedId }),
    );
    for (const shot of volley) {
      shot.drawnOn = "shipTick";
      shot.offsetMuzzle(correction, { x: 0, y: 0 });
    }
    this.predicted.push(...volley);
    return firedEvent(volley[0] as ClientProjectile);
  }

  addSnapshot({ tick, player, launches, corrections, events }: Snapshot): void {
    for (const record of launches) {
      // A shot is sent again when it comes back into the client's regions.
      if (this.confirmed.has(record.id)) continue;
      this.maxDelay = Math.max(this.maxDelay, record.delay);
      const mine = record.by === player.ship ? this.claim(record) : undefined;
      if (!mine?.ended) this.confirmed.set(record.id, mine ?? new ClientProjectile(record));
    }
    for (const state of corrections) this.confirmed.get(state.id)?.correct(state);
    for (const event of events) {
      const shot = event.type === "landed" && this.confirmed.get(event.shot);
      if (shot) shot.serverHit = event;
    }

    while (this.predicted[0] && this.predicted[0].firstTick + MATCH_WINDOW_TICKS < tick) {
      const refused = this.predicted.shift() as ClientProjectile;
      if (!refused.ended) this.fading.add(refused.view);
    }
    if (tick < this.nextPruneTick) return;
    this.nextPruneTick = tick + PRUNE_EVERY;
    for (const [id, shot] of this.confirmed) {
      if (shot.firstTick + shot.stats.lifetime / DT + MATCH_WINDOW_TICKS < tick) this.confirmed.delete(id);
    }
  }

  /** Finds the predicted shot that a record confirms, and corrects it. */
  private claim(record: ShotRecord): ClientProjectile | undefined {
    const gap = (shot: ClientProjectile): number => Math.abs(shot.firstTick - record.firstTick);
    const [shot] = this.predicted.filter((other) => couldConfirm(record, other)).sort((a, b) => gap(a) - gap(b));
    if (!shot) return undefined;
    this.predicted = this.predicted.filter((other) => other !== shot);
    shot.confirm(record);
    return shot;
  }

  /** Flies every shot to where it is in this frame. Its launch, hit and explosion are added to `events`. */
  advance(frame: FrameTime, events: GameEvent[]): ShotView[] {
    const views = this.fading.advance(frame.elapsedTicks * DT).slice();
    const fly = (shot: ClientProjectile): void => {
      const hit = shot.flyTo(tickFor(shot, frame), this.space, frame.elapsedTicks);
      shot.ended = hit !== null;
      if (hit) events.push(hit, ...explosionsOf(shot.stats, hit));
      if (hit?.missed) this.fading.add(shot.view);
      if (!hit || hit.missed) views.push(shot.view);
    };
    for (const shot of this.predicted) if (!shot.ended) fly(shot);
    this.confirmed.forEach((shot, id) => {
      if (!shot.drawnOn) {
        if (!isDue(shot, frame)) return;
        if (shot.age === 0 && shot.view.kind !== "shard") this.launch(shot, frame, events);
      }
      fly(shot);
      if (shot.ended) this.confirmed.delete(id);
    });
    return views;
  }

  private launch(shot: ClientProjectile, { ships, me }: FrameTime, events: GameEvent[]): void {
    const { by } = shot.view;
    // The sound of the player's own shot was predicted.
    if (by === me?.id) return;
    const shooter = ships.find(({ id }) => id === by);
    const atLaunch = { x: 0, y: 0 };
    if (shooter && this.space.targets.byId.get(by)?.history.positionAt(shot.firstTick, atLaunch)) {
      shot.offsetMuzzle(shooter, atLaunch);
    }
    if (shot.muzzle === 0) events.push(firedEvent(shot));
  }
}
