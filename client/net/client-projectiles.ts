import { enemiesOf } from "../../shared/content/sides.ts";
import { DT } from "../../shared/core/time.ts";
import type { ShotRecord } from "../../shared/protocol/shot-records.ts";
import type { Snapshot } from "../../shared/protocol/snapshot.ts";
import type { CollisionSpace } from "../../shared/sim/physics/collision-space.ts";
import { volleyOf } from "../../shared/sim/weapons/volley.ts";
import { weaponStats } from "../../shared/sim/weapons/weapon-stats.ts";
import type { Fired, GameEvent } from "../../shared/sim/world/events.ts";
import { FadingShots } from "../match/fading-shots.ts";
import type { ShotView } from "../match/view.ts";
import { ClientProjectile } from "./client-projectile.ts";
import { type FrameTime, isDue, tickFor } from "./projectile-timing.ts";
import type { PredictedShip } from "./ship-prediction.ts";

/** An input that came late fires late. A record this many ticks from a predicted shot is still that shot. */
const MATCH_WITHIN = 20;
/** With no frames, as in a hidden tab, nothing ends a shot. Those past their lifetime are cleared away this often. */
const FORGET_EVERY = 12;

function firing({ view: { x, y, angle, by, side, kind }, firstTick }: ClientProjectile): Fired {
  return { type: "fired", tick: firstTick, x, y, angle, by, side, kind };
}

/** Every projectile that a client draws: the player's own, predicted at once, and the rest, from their records. */
export class ClientProjectiles {
  /** The greatest delay that a shot has had, which is how far before the past clock one may look for targets. */
  maxDelay = 0;
  private readonly space: CollisionSpace;
  /** By the server's id. */
  private readonly confirmed = new Map<number, ClientProjectile>();
  /** The player's own that the server hasn't mentioned yet, oldest first. Those that have ended wait here too. */
  private predicted: ClientProjectile[] = [];
  private readonly fading = new FadingShots();
  private lastPredictedId = 0;
  private nextForgetting = 0;

  constructor(space: CollisionSpace) {
    this.space = space;
  }

  /** The volley that the player's ship has just fired. `delay` puts it on the clock of the targets in view. */
  predict({ known, predicted, tick }: PredictedShip, delay: number): Fired {
    const { id: by, side, weapon } = known;
    const query = { mask: enemiesOf(side), tick: tick - delay, ignoredId: 0 };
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
    };
    const volley = volleyOf(this.space, predicted, weaponStats(weapon), query).map(
      (launch) => new ClientProjectile({ ...shared, ...launch, id: --this.lastPredictedId }),
    );
    for (const shot of volley) shot.timing = "renderTick";
    this.predicted.push(...volley);
    return firing(volley[0] as ClientProjectile);
  }

  learn({ tick, player, launches, corrections, events }: Snapshot): void {
    for (const record of launches) {
      this.maxDelay = Math.max(this.maxDelay, record.delay);
      const mine = record.by === player.ship ? this.claim(record) : undefined;
      if (!mine?.ended) this.confirmed.set(record.id, mine ?? new ClientProjectile(record));
    }
    for (const base of corrections) this.confirmed.get(base.id)?.rebase(base);
    for (const event of events) {
      const shot = event.type === "landed" && this.confirmed.get(event.shot);
      if (shot) shot.verdict = event;
    }

    while (this.predicted[0] && this.predicted[0].firstTick + MATCH_WITHIN < tick) {
      const refused = this.predicted.shift() as ClientProjectile;
      if (!refused.ended) this.fading.add(refused.view);
    }
    if (tick < this.nextForgetting) return;
    this.nextForgetting = tick + FORGET_EVERY;
    for (const [id, shot] of this.confirmed) {
      if (shot.firstTick + shot.stats.lifetime / DT + MATCH_WITHIN < tick) this.confirmed.delete(id);
    }
  }

  /** Finds the predicted shot that a record confirms, and brings it into line with the record. */
  private claim(record: ShotRecord): ClientProjectile | undefined {
    const gap = (shot: ClientProjectile): number => Math.abs(shot.firstTick - record.firstTick);
    const [shot] = this.predicted
      .filter(
        (other) => other.muzzle === record.muzzle && other.view.kind === record.kind && gap(other) <= MATCH_WITHIN,
      )
      .sort((a, b) => gap(a) - gap(b));
    if (!shot) return undefined;
    this.predicted = this.predicted.filter((other) => other !== shot);
    shot.confirm(record);
    return shot;
  }

  /** Flies every shot to where it is in this frame. What the player should see and hear of it goes into `events`. */
  advance(moment: FrameTime, events: GameEvent[]): ShotView[] {
    const views = [...this.fading.advance(moment.elapsedTicks * DT)];
    const fly = (shot: ClientProjectile): void => {
      const hit = shot.flyTo(tickFor(shot, moment), this.space, moment.elapsedTicks);
      shot.ended = hit !== null;
      if (hit) events.push(hit);
      if (hit?.missed) this.fading.add(shot.view);
      if (!hit || hit.missed) views.push(shot.view);
    };
    for (const shot of this.predicted) if (!shot.ended) fly(shot);
    this.confirmed.forEach((shot, id) => {
      if (shot.timing === "waiting") {
        if (!isDue(shot, moment)) return;
        // The player has already heard every shot that they asked for.
        const heard = shot.view.by === moment.me?.id || shot.view.kind === "shard";
        if (shot.age === 0 && shot.muzzle === 0 && !heard) events.push(firing(shot));
      }
      fly(shot);
      if (shot.ended) this.confirmed.delete(id);
    });
    return views;
  }
}
