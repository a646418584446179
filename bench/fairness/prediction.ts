// Measures the errors of prediction. Two ships boost into the walls of a small room, and fire shots that steer.

import { Random } from "../../shared/core/random.ts";
import { angleTo, distance, lerp, pointAlong, type Vec } from "../../shared/core/vector.ts";
import { rectangle } from "../../shared/maps/terrain.ts";
import { projectileTickAt } from "../../shared/sim/shots/lag-compensation.ts";
import { weaponOf } from "../../shared/sim/weapons/weapon.ts";
import { idle } from "../../shared/sim/world/input.ts";
import type { Frame, Sample, Trial } from "./trial.ts";

interface PredictionTrial extends Trial {
  /** How far each drawn homing shot or rocket was from the server's at the same tick. */
  pathErrors(): Sample[];
}

const WALLS = [
  rectangle(330, 120, 370, 300),
  [0, 2, 4].map((angle) => pointAlong({ x: 640, y: 420 }, angle, 80)),
  [1, 2.2, 3.6, 5].map((angle) => pointAlong({ x: 170, y: 430 }, angle, 60)),
];
const SPAWNS = [100, 700].map((x) => ({ x, y: 100, team: null }));

export function prediction(seed: number): PredictionTrial {
  const random = new Random(seed);
  const legs = SPAWNS.map(() => ({ untilMs: 0, angle: 0 }));

  const paths: { by: number; firstTick: number; delay: number; id: number; points: Vec[] }[] = [];
  const drawn: (Vec & { by: number; firedAt: number; tick: number; atMs: number })[] = [];
  const firedAt = new Map<string, number>();
  let armed = 0;

  function watchOwnShots({ view, nowMs }: Frame): void {
    const fired = view.events.filter((event) => event.type === "fired" && event.by === view.me?.id);
    for (const { id, by, x, y, scale } of view.shots) {
      if (id > 0 || scale < 1) continue;
      const key = `${by} ${id}`;
      if (!firedAt.has(key)) firedAt.set(key, fired.shift()?.tick ?? Number.NaN);
      drawn.push({ by, x, y, firedAt: firedAt.get(key) as number, tick: view.shipTick, atMs: nowMs });
    }
  }

  return {
    script: {
      map: { width: 860, height: 600, walls: WALLS, spawns: SPAWNS },
      equipShip(ship) {
        ship.weapon = weaponOf([armed++ === 0 ? "homing" : "rocket"]);
      },
    },
    players: 2,

    steer(seat, { me, ships }, nowMs) {
      const leg = legs[seat] as (typeof legs)[number];
      if (nowMs >= leg.untilMs)
        Object.assign(leg, { untilMs: nowMs + random.between(150, 900), angle: random.next() * 7 });
      const opponent = ships.find(({ id }) => id !== me?.id);
      const aim = me && opponent ? angleTo(me, opponent) + 0.2 : 0;
      return { ...idle(aim), moveX: Math.cos(leg.angle), moveY: Math.sin(leg.angle), boost: true, fire: true };
    },
    onFrame(frames) {
      frames.forEach(watchOwnShots);
    },
    onTick(world) {
      for (const { id, source, firstTick, launch } of world.launches) {
        paths.push({ id, by: source.by, firstTick, delay: source.delay, points: [launch] });
      }
      for (const { id, x, y } of world.projectiles) paths.findLast((path) => path.id === id)?.points.push({ x, y });
    },
    calls: () => [],
    pathErrors: () =>
      drawn.flatMap((shot): Sample[] => {
        const path = paths.find(({ by, firstTick }) => by === shot.by && Math.abs(firstTick - shot.firedAt) <= 7);

        const age = path ? projectileTickAt(shot.tick, path.delay, path.firstTick) - path.firstTick + 1 : -1;
        const [from, to] = [path?.points[Math.floor(age)], path?.points[Math.floor(age) + 1]];
        if (!from || !to) return [];
        const truth = { x: lerp(from.x, to.x, age % 1), y: lerp(from.y, to.y, age % 1) };
        return [{ value: distance(shot, truth), atMs: shot.atMs }];
      }),
  };
}
