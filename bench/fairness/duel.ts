// Two dodging ships fire bolts at each other, from close range to long and back.
import { SHIP } from "../../shared/content/ship.ts";
import { SHOTS } from "../../shared/content/shots.ts";
import { Random } from "../../shared/core/random.ts";
import { angleTo, distance, type Vec } from "../../shared/core/vector.ts";
import type { ShipState } from "../../shared/sim/world/entity-states.ts";
import { Approach } from "./approach.ts";
import { type Call, CLOSE, dodger, type Frame, type Trial } from "./trial.ts";

const RADIUS = SHOTS.bolt.radius;
/** Less warning than this, from the first frame that shows a shot to its arrival, is too late to dodge. */
const TOO_LATE_MS = 100;
/** A spark counts as a hit only if it is on the ship as drawn. */
const SPARK_REACH = SHIP.radius + 10;

interface Watched {
  approach: Approach;
  sparked: boolean;
}

/** What one screen showed of one ship's shots coming at another. */
class Watcher {
  readonly shots = new Map<number, Watched>();
  /** The tick that each was fired in, for shots that the screen knows only by an id of its own. */
  readonly firedAt = new Map<number, number>();

  see({ view, nowMs }: Frame, by: number, target: ShipState): void {
    const fired = view.events.filter((event) => event.type === "fired" && event.by === by);
    for (const shot of view.shots) {
      if (shot.by !== by || shot.scale < 1) continue;
      if (!this.shots.has(shot.id)) {
        this.shots.set(shot.id, { approach: new Approach(nowMs), sparked: false });
        this.firedAt.set(shot.id, fired.shift()?.tick ?? Number.NaN);
      }
      this.shots.get(shot.id)?.approach.add(shot, target, nowMs);
    }
    for (const event of view.events) {
      if (event.type !== "landed" || event.by !== by) continue;
      const watched = this.shots.get(event.shot) ?? { approach: new Approach(nowMs), sparked: false };
      this.shots.set(event.shot, watched);
      watched.sparked = event.target === target.id && watched.approach.closing && distance(event, target) < SPARK_REACH;
      if (watched.sparked) watched.approach.leastAtMs = nowMs;
    }
  }
}

interface Truth {
  by: number;
  firstTick: number;
  least: number;
  hit: boolean;
  ended: boolean;
}

function callOf(name: Call["case"], truth: Truth, watched: Watched | undefined): Call[] {
  if (!watched || !truth.ended) return [];
  const { least, firstMs, leastAtMs } = watched.approach;
  const sawHit = watched.sparked || least < SHIP.radius + RADIUS;
  if (!sawHit && !truth.hit && Math.min(least, truth.least) > CLOSE + RADIUS) return [];
  const tooLate = name === "projectilesAtMe" && leastAtMs - firstMs < TOO_LATE_MS;
  return [{ case: name, sawHit, serverHit: truth.hit, atMs: [firstMs, leastAtMs], tooLate }];
}

/**
 * A game without compensation draws shots on the same clock as the ships that fire them, which is what a spectator
 * sees. So in that run the victim's screen is a spectator's shots with the victim's own ship.
 */
export function duel(seed: number, compensated: boolean): Trial {
  const random = new Random(seed);
  const seats = [0, 1].map(() => ({ id: 0, dodge: dodger(random), mine: new Watcher(), atMe: new Watcher() }));
  const truths = new Map<number, Truth>();
  const homeOf = (seat: number, nowMs: number): Vec => ({
    x: 1000 + (seat === 0 ? -1 : 1) * (285 + 90 * Math.sin(nowMs / 2500 + seed)),
    y: 600,
  });
  const seen: Vec = { x: 0, y: 0 };

  return {
    script: {
      map: { width: 2000, height: 1200, walls: [], spawns: [0, 1].map((seat) => ({ ...homeOf(seat, 0), team: null })) },
    },
    players: 2,
    spectators: compensated ? 0 : 1,
    steer(seat, view, nowMs) {
      const intent = (seats[seat] as (typeof seats)[number]).dodge(view, homeOf(seat, nowMs), nowMs);
      return { ...intent, aim: angleTo(view.me ?? seen, homeOf(1 - seat, nowMs)), fire: true };
    },
    see(frames) {
      seats.forEach((seat, index) => {
        const frame = frames[index] as Frame;
        const { me, ships } = frame.view;
        const rival = ships.find(({ id }) => id !== me?.id);
        if (!me || !rival) return;
        seat.id = me.id;
        seat.mine.see(frame, me.id, rival);
        seat.atMe.see(frames[2] ?? frame, rival.id, me);
      });
    },
    witness(world, events) {
      for (const { id, source, firstTick } of world.launches) {
        truths.set(id, { by: source.by, firstTick, least: Number.POSITIVE_INFINITY, hit: false, ended: false });
      }
      for (const shot of world.projectiles) {
        const truth = truths.get(shot.id) as Truth;
        const target = world.ships.find(({ id }) => id !== truth.by);
        if (target?.history.positionAt(shot.tick, seen)) truth.least = Math.min(truth.least, distance(shot, seen));
      }
      for (const event of events) {
        if (event.type === "landed")
          Object.assign(truths.get(event.shot) ?? {}, { hit: event.target > 0, ended: true });
      }
    },
    calls: () =>
      [...truths].flatMap(([id, truth]) => {
        const [shooter, victim] = seats[0]?.id === truth.by ? seats : seats.toReversed();
        const own = [...(shooter?.mine.firedAt ?? [])].find(([, tick]) => Math.abs(tick - truth.firstTick) <= 7);
        return [
          ...callOf("myProjectiles", truth, own && shooter?.mine.shots.get(own[0])),
          ...callOf("projectilesAtMe", truth, victim?.atMe.shots.get(id)),
        ];
      }),
  };
}
