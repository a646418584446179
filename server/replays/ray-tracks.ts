import type { Vec } from "../../shared/core/vector.ts";
import type { TableWriter } from "../../shared/replay/table-writer.ts";
import { sourceOf } from "../../shared/sim/shots/fire-weapons.ts";
import { rewindQuery } from "../../shared/sim/shots/lag-compensation.ts";
import { type Ray, raysOf } from "../../shared/sim/weapons/hitscan.ts";
import { type WeaponStats, weaponStats } from "../../shared/sim/weapons/weapon-stats.ts";
import type { Ship } from "../../shared/sim/world/actors.ts";
import type { World } from "../../shared/sim/world/world.ts";
import type { Tracks } from "./entity-tracks.ts";

/** The ticks between rows. A laser has dozens of points, and is most of a replay's size. */
const INTERVALS = { beam: 2, laser: 4, manyLasers: 6 };
const MANY_MUZZLES = 4;
/** Steps in a pixel. */
const POINT_SCALE = 0.5;

/** One ship's rays, from when they appear until they go or its weapon changes. */
interface Burst {
  /** The first muzzle's id. The others follow it. */
  firstId: number;
  stats: WeaponStats;
  rays: readonly Ray[];
  growth: number;
  /** The tick of its next rows. */
  dueAt: number;
}

function isStraight(points: readonly Vec[]): boolean {
  const [from, to] = [points[0] as Vec, points.at(-1) as Vec];
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const lengthSquared = dx * dx + dy * dy;
  return (
    lengthSquared > 1 &&
    points.every(({ x, y }) => {
      const aside = (x - from.x) * dy - (y - from.y) * dx;
      const along = (x - from.x) * dx + (y - from.y) * dy;
      // A boomerang's laser stays on one line, but goes beyond the line's ends.
      return aside * aside <= lengthSquared && along >= -1 && along <= lengthSquared + 1;
    })
  );
}

/** Writes the shape of each beam and laser, so that playing it back needs no tracing. */
export class RayTracks implements Tracks {
  readonly #table: TableWriter;
  readonly #world: World;
  readonly #bursts = new Map<Ship, Burst>();
  #nextId = 1;

  constructor(table: TableWriter, world: World) {
    this.#table = table;
    this.#world = world;
  }

  update(tick: number): void {
    if (tick % INTERVALS.beam !== 0) return;
    const world = this.#world;
    for (const [ship, burst] of this.#bursts) {
      if (ship.alive && ship.rayGrowth > 0 && ship.weapon === burst.stats.weapon && world.ships.includes(ship))
        continue;
      this.#write(tick, ship, burst);
      this.#bursts.delete(ship);
    }
    for (const ship of world.ships) {
      if (!ship.alive || ship.rayGrowth === 0) continue;
      const previous = this.#bursts.get(ship);
      if (previous && tick < previous.dueAt) continue;
      const stats = weaponStats(ship.weapon);
      if (stats.flight !== "beam" && stats.flight !== "laser") continue;
      // Tracing is costly, so reuse the simulation's. It has none for a laser that is shrinking, or a weapon that is new.
      const traced = previous && ship.firing;
      const rays = traced ? ship.rays : raysOf(world, ship, stats, tick, rewindQuery(world, sourceOf(ship)));
      const firstId = previous?.firstId ?? this.#nextId;
      this.#nextId = Math.max(this.#nextId, firstId + rays.length);
      const interval = INTERVALS[stats.flight === "laser" && rays.length >= MANY_MUZZLES ? "manyLasers" : stats.flight];
      const burst = { firstId, stats, rays, growth: ship.rayGrowth, dueAt: tick + interval };
      this.#bursts.set(ship, burst);
      this.#write(tick, ship, burst);
    }
  }

  writeAll(tick: number): void {
    for (const [ship, burst] of this.#bursts) this.#write(tick, ship, burst);
  }

  #write(tick: number, ship: Ship, { firstId, stats, rays, growth }: Burst): void {
    rays.forEach(({ points, tip, hit }, muzzle) => {
      const table = this.#table.row(tick, firstId + muzzle);
      table.path("points", points.length > 2 && isStraight(points) ? [points[0] as Vec, tip] : points, POINT_SCALE);
      table.linear("growth", growth, 64);
      table.json("kind", stats.flight);
      table.json("parts", stats.parts);
      table.step("by", ship.id);
      table.step("side", ship.side);
      table.step("muzzle", muzzle);
      table.flag("hit", hit !== null);
      table.step("target", hit?.target?.id ?? 0);
      table.angle("normal", hit ? Math.atan2(hit.normal.y, hit.normal.x) : 0, 16);
    });
  }
}
