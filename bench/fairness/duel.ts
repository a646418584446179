// Two dodging ships fire at each other, while the distance between them grows and shrinks by 180 px.
import type { PartId } from "../../shared/content/parts.ts";
import { SHIP } from "../../shared/content/ship.ts";
import { SHOTS } from "../../shared/content/shots.ts";
import { Random } from "../../shared/core/random.ts";
import { angleTo, distance, type Vec } from "../../shared/core/vector.ts";
import { rectangle } from "../../shared/maps/terrain.ts";
import { weaponOf } from "../../shared/sim/weapons/weapon.ts";
import { dodger } from "./dodger.ts";
import { type DrawnShot, ShotTracker } from "./shot-tracker.ts";
import { type Call, CLOSE, type Frame, type Trial } from "./trial.ts";

export interface DuelOptions {
  /** The mean distance between the ships. */
  range?: number;
  parts?: readonly PartId[];
  /** Shards and explosions need something to hit, so for those there is a wall behind each ship. */
  judged?: "bolts" | "shards" | "explosions";
  /**
   * A game with no lag compensation draws shots on the same clock as the ships that fire them, as a spectator does.
   * So without it, the victim's screen is a spectator's shots with the victim's own ship.
   */
  compensated?: boolean;
}

interface ServerShot {
  by: number;
  firstTick: number;
  launchedAtMs: number;
  minDistance: number;
  /** Null while it flies. */
  end: { hit: boolean; hurtTarget: boolean; atMs: number } | null;
}

/** A predicted shot is the server's if they were fired within this many ticks. The next is 15 ticks later. */
const SAME_SHOT_TICKS = 7;
const MIDDLE = { x: 1000, y: 600 };
const SWAY = 90;

/** A shot that a screen never drew still counts, as one that was seen to miss. */
function callOf(
  shot: ServerShot,
  drawn: DrawnShot | undefined,
  judged: DuelOptions["judged"],
): Omit<Call, "case" | "seat"> | null {
  if (!shot.end) return null;
  const { firstMs = shot.launchedAtMs, closestAtMs, minDistance = Number.POSITIVE_INFINITY } = drawn?.approach ?? {};
  const times = { atMs: [firstMs, closestAtMs ?? shot.end.atMs], visibleMs: (closestAtMs ?? firstMs) - firstMs };
  if (judged === "explosions") {
    const outside = drawn?.outsideBlast ?? Number.POSITIVE_INFINITY;
    const call = { sawHit: outside < 0, serverHit: shot.end.hurtTarget, ...times };
    return Math.abs(outside) <= CLOSE || call.sawHit !== call.serverHit ? call : null;
  }
  const { radius } = SHOTS[judged === "shards" ? "shard" : "bolt"];
  const sawHit = drawn?.sparked || minDistance < SHIP.radius + radius;
  const close = sawHit || shot.end.hit || Math.min(minDistance, shot.minDistance) <= CLOSE + radius;
  return close ? { sawHit, serverHit: shot.end.hit, ...times } : null;
}

export function duel(seed: number, options: DuelOptions = {}): Trial {
  const { range = 570, parts = [], judged = "bolts", compensated = true } = options;
  const kind = judged === "shards" ? "shard" : "bolt";
  const random = new Random(seed);
  const seats = [0, 1].map(() => ({
    id: 0,
    dodge: dodger(random),
    mine: new ShotTracker(kind),
    atMe: new ShotTracker(kind),
  }));
  const seatAt = (index: number): (typeof seats)[number] => seats[index] as (typeof seats)[number];
  const serverShots = new Map<number, ServerShot>();
  const homeOf = (seat: number, nowMs: number): Vec => ({
    x: MIDDLE.x + (seat === 0 ? -1 : 1) * (range / 2 + SWAY * Math.sin(nowMs / 2500 + seed)),
    y: MIDDLE.y,
  });
  const wallAt = range / 2 + SWAY + 3 * SHIP.radius;
  const walls = [rectangle(0, 0, MIDDLE.x - wallAt, 1200), rectangle(MIDDLE.x + wallAt, 0, 2000, 1200)];
  const rewound: Vec = { x: 0, y: 0 };
  return {
    script: {
      map: {
        width: 2000,
        height: 1200,
        walls: judged === "bolts" ? [] : walls,
        spawns: [0, 1].map((seat) => ({ ...homeOf(seat, 0), team: null })),
      },
      equipShip(ship) {
        ship.weapon = weaponOf(parts);
      },
    },
    players: 2,
    spectators: compensated ? 0 : 1,
    steer(seat, view, nowMs) {
      const intent = seatAt(seat).dodge(view, homeOf(seat, nowMs), nowMs);
      return { ...intent, aim: angleTo(view.me ?? MIDDLE, homeOf(1 - seat, nowMs)), fire: true };
    },
    onFrame(frames) {
      seats.forEach((seat, index) => {
        const frame = frames[index] as Frame;
        const { me, ships } = frame.view;
        const opponent = ships.find(({ id }) => id !== me?.id);
        if (!me || !opponent) return;
        seat.id = me.id;
        seat.mine.onFrame(frame, me.id, opponent);
        seat.atMe.onFrame(frames[2] ?? frame, opponent.id, me);
      });
    },
    onTick(world, events, nowMs) {
      for (const { id, source, firstTick, stats, ignoredId } of world.launches) {
        // A shard that bursts from the target itself can't hit it, on the screen or on the server.
        if (stats.kind !== kind || ignoredId !== 0) continue;
        serverShots.set(id, {
          by: source.by,
          firstTick,
          launchedAtMs: nowMs,
          minDistance: Number.POSITIVE_INFINITY,
          end: null,
        });
      }
      for (const projectile of world.projectiles) {
        const shot = serverShots.get(projectile.id);
        const target = world.ships.find(({ id }) => id !== shot?.by);
        if (!shot || projectile.age === 0 || !target?.history.positionAt(projectile.tick, rewound)) continue;
        shot.minDistance = Math.min(shot.minDistance, distance(projectile, rewound));
      }
      for (const event of events) {
        const shot = event.type === "landed" && serverShots.get(event.shot);
        if (!shot) continue;
        const hurtTarget = events.some((other) => other.type === "hurt" && other.by === shot.by);
        shot.end = { hit: event.target > 0, hurtTarget, atMs: nowMs };
      }
    },
    calls: () =>
      [...serverShots].flatMap(([id, shot]): Call[] => {
        const shooter = seatAt(0).id === shot.by ? 0 : 1;
        const { shots, firedAt } = seatAt(shooter).mine;
        const [ownId = id] = [...firedAt].find(([, tick]) => Math.abs(tick - shot.firstTick) <= SAME_SHOT_TICKS) ?? [];
        const mine = callOf(shot, shots.get(ownId), judged);
        const atMe = callOf(shot, seatAt(1 - shooter).atMe.shots.get(id), judged);
        return [
          ...(mine ? [{ case: "myProjectiles" as const, seat: shooter, ...mine }] : []),
          ...(atMe ? [{ case: "projectilesAtMe" as const, seat: 1 - shooter, ...atMe }] : []),
        ];
      }),
  };
}
