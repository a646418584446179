import type { ShotRecord } from "../../shared/protocol/shot-records.ts";
import type { Snapshot } from "../../shared/protocol/snapshot.ts";
import { ammoOf } from "../../shared/weapons/ammo.ts";
import { volleyOf } from "../../shared/weapons/volley.ts";
import type { Fired, GameEvent } from "../../shared/world/events.ts";
import { enemiesOf } from "../../shared/world/sides.ts";
import type { Space } from "../../shared/world/space.ts";
import { DT } from "../../shared/world/time.ts";
import { FadingShots } from "../match/fading-shots.ts";
import type { ShotView } from "../match/view.ts";
import type { OwnShip } from "./own-ship.ts";
import { ShotCopy } from "./shot-copy.ts";
import { isDue, type Moment, tickFor } from "./shot-timing.ts";

/** An input that came late fires late. A record this many ticks from a predicted shot is still that shot. */
const MATCH_WITHIN = 20;
/** With no frames, as in a hidden tab, nothing ends a shot. Those past their lifetime are cleared away this often. */
const FORGET_EVERY = 12;

function firing({ view: { x, y, angle, by, side, kind }, firstTick }: ShotCopy): Fired {
  return { type: "fired", tick: firstTick, x, y, angle, by, side, kind };
}

/** Every projectile that a client draws: the player's own, predicted at once, and the rest, from their records. */
export class Shots {
  /** The greatest delay that a shot has had, which is how far before the past clock one may look for targets. */
  deepestDelay = 0;
  private readonly space: Space;
  /** By the server's id. */
  private readonly confirmed = new Map<number, ShotCopy>();
  /** The player's own that the server hasn't mentioned yet, oldest first. Those that have ended wait here too. */
  private predicted: ShotCopy[] = [];
  private readonly fading = new FadingShots();
  private lastPredictedId = 0;
  private nextForgetting = 0;

  constructor(space: Space) {
    this.space = space;
  }

  /** The volley that the player's ship has just fired. `delay` puts it on the clock of the targets in view. */
  predict({ known, predicted, tick }: OwnShip, delay: number): Fired {
    const { id: by, side, weapon } = known;
    const outlook = { mask: enemiesOf(side), when: tick - delay, spared: 0 };
    const shared = { firstTick: tick, age: 0, throttle: 1, spared: 0, by, side, weapon, kind: weapon.emitter, delay };
    const volley = volleyOf(this.space, predicted, ammoOf(weapon), outlook).map(
      (departure) => new ShotCopy({ ...shared, ...departure, id: --this.lastPredictedId }),
    );
    for (const shot of volley) shot.timing = "past";
    this.predicted.push(...volley);
    return firing(volley[0] as ShotCopy);
  }

  learn({ tick, personal, launches, rebases, events }: Snapshot): void {
    for (const record of launches) {
      this.deepestDelay = Math.max(this.deepestDelay, record.delay);
      const mine = record.by === personal.ship ? this.claim(record) : undefined;
      if (!mine?.ended) this.confirmed.set(record.id, mine ?? new ShotCopy(record));
    }
    for (const base of rebases) this.confirmed.get(base.id)?.rebase(base);
    for (const event of events) {
      const shot = event.type === "landed" && this.confirmed.get(event.shot);
      if (shot) shot.verdict = event;
    }

    while (this.predicted[0] && this.predicted[0].firstTick + MATCH_WITHIN < tick) {
      const refused = this.predicted.shift() as ShotCopy;
      if (!refused.ended) this.fading.add(refused.view);
    }
    if (tick < this.nextForgetting) return;
    this.nextForgetting = tick + FORGET_EVERY;
    for (const [id, shot] of this.confirmed) {
      if (shot.firstTick + shot.ammo.lifetime / DT + MATCH_WITHIN < tick) this.confirmed.delete(id);
    }
  }

  /** Finds the predicted shot that a record confirms, and brings it into line with the record. */
  private claim(record: ShotRecord): ShotCopy | undefined {
    const gap = (shot: ShotCopy): number => Math.abs(shot.firstTick - record.firstTick);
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
  advance(moment: Moment, events: GameEvent[]): ShotView[] {
    const views = [...this.fading.advance(moment.elapsedTicks * DT)];
    const fly = (shot: ShotCopy): void => {
      const landing = shot.flyTo(tickFor(shot, moment), this.space, moment.elapsedTicks);
      shot.ended = landing !== null;
      if (landing) events.push(landing);
      if (landing?.missed) this.fading.add(shot.view);
      if (!landing || landing.missed) views.push(shot.view);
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
