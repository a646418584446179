// A beam and a weaving laser, each aimed unsteadily at a dodging ship.

import { Random } from "../../shared/core/random.ts";
import { TICK_MS } from "../../shared/core/time.ts";
import { angleTo, distanceToSegment, type Vec } from "../../shared/core/vector.ts";
import { sourceOf } from "../../shared/sim/shots/fire-weapons.ts";
import { rewindQuery } from "../../shared/sim/shots/lag-compensation.ts";
import { raysOf } from "../../shared/sim/weapons/hitscan.ts";
import { weaponOf } from "../../shared/sim/weapons/weapon.ts";
import { weaponStats } from "../../shared/sim/weapons/weapon-stats.ts";
import { dodger } from "./dodger.ts";
import { type Call, CLOSE, type Trial } from "./trial.ts";

const HOMES = [800, 1200].map((x) => ({ x, y: 600, team: null }));
const WEAPONS = [weaponOf(["beam"]), weaponOf(["laser", "sine"])];
/** A ray hurts four times a second, so it is judged about that often. */
const JUDGED_EVERY = 15;

interface Reading {
  hit: boolean;
  close: boolean;
}

function read(points: readonly Vec[], hit: boolean, target: Vec): Reading {
  const close = points.some((point, index) => distanceToSegment(target, point, points[index + 1] ?? point) <= CLOSE);
  return { hit, close };
}

export function rays(seed: number): Trial {
  const random = new Random(seed);
  const dodges = HOMES.map(() => dodger(random));
  /** By ship and tick. */
  const drawn = new Map<string, Reading & { off: number; seat: number; atMs: number }>();
  const judged = new Map<string, Reading>();
  const seen: Vec = { x: 0, y: 0 };
  let armed = 0;

  return {
    script: {
      map: { width: 2000, height: 1200, walls: [], spawns: HOMES },
      equipShip(ship) {
        ship.weapon = WEAPONS[armed++] ?? ship.weapon;
      },
    },
    players: 2,
    steer(seat, view, nowMs) {
      const intent = (dodges[seat] as (typeof dodges)[number])(view, HOMES[seat] as Vec, nowMs);
      const opponent = view.ships.find(({ id }) => id !== view.me?.id);
      const aim = view.me && opponent ? angleTo(view.me, opponent) + 0.1 * Math.sin(nowMs / 230) : 0;
      return { ...intent, aim, fire: true };
    },
    onFrame(frames) {
      for (const [seat, { view, stats, nowMs }] of frames.entries()) {
        const ray = view.rays.find(({ by }) => by === view.me?.id);
        const opponent = view.ships.find(({ id }) => id !== view.me?.id);
        // A tick is compared with the frame that was drawn nearest to it, by the ship's own clock.
        const clock = view.shipTick + stats.delayMs / TICK_MS;
        const key = `${ray?.by} ${Math.round(clock)}`;
        const off = Math.abs(clock - Math.round(clock));
        if (!ray || !opponent || off >= (drawn.get(key)?.off ?? 1)) continue;
        drawn.set(key, { ...read(ray.points, ray.hit?.target === opponent.id, opponent), off, seat, atMs: nowMs });
      }
    },
    onTick(world) {
      if (world.tick % JUDGED_EVERY !== 0) return;
      for (const ship of world.ships) {
        const query = rewindQuery(world, sourceOf(ship));
        const [ray] = raysOf(world, ship, weaponStats(ship.weapon), world.tick, query);
        const opponent = world.ships.find((other) => other !== ship);
        if (!ray || !opponent?.history.positionAt(query.tick, seen)) continue;
        judged.set(`${ship.id} ${world.tick}`, read(ray.points, ray.hit?.target === opponent, seen));
      }
    },
    calls: () =>
      [...judged].flatMap(([key, truth]): Call[] => {
        const saw = drawn.get(key);
        if (!saw || !(saw.close || truth.close)) return [];
        return [{ case: "myRays", seat: saw.seat, sawHit: saw.hit, serverHit: truth.hit, atMs: [saw.atMs] }];
      }),
  };
}
