import { isBoss } from "../../content/bosses.ts";
import { CREATURES, type CreatureKind, SPAWN_SCATTER } from "../../content/creatures.ts";
import type { Wave, WaveGroup } from "../../content/modes/holdout-waves.ts";
import { ticks } from "../../core/time.ts";
import { angleTo, distance, pointAlong, type Vec } from "../../core/vector.ts";
import type { ArenaMap } from "../../maps/arena-map.ts";
import { announceCreature } from "../../sim/lifecycle/spawn-creature.ts";
import type { World } from "../../sim/world/world.ts";
import type { WaveScale } from "./scaling.ts";
import type { HoldoutStatus } from "./status.ts";

interface ScheduledSpawn {
  kind: CreatureKind;
  /** Ticks into the wave. */
  at: number;
  path: number;
  route: readonly Vec[];
  toughness: number;
}

/** The last `span` pixels of a path. */
function tailOf(path: readonly Vec[], span: number): readonly Vec[] {
  let left = span;
  for (let index = path.length - 1; index > 0; index--) {
    const [near, far] = [path[index] as Vec, path[index - 1] as Vec];
    if (distance(near, far) > left) return [pointAlong(near, angleTo(near, far), left), ...path.slice(index)];
    left -= distance(near, far);
  }
  return path;
}

function scheduledSpawns(group: WaveGroup, { paths }: ArenaMap, scale: WaveScale): ScheduledSpawn[] {
  const { kind, count, at, duration, fromCore } = group;
  // A larger team gets a boss with more health, not more bosses.
  const { body } = CREATURES[kind];
  const length = isBoss(kind) ? count : Math.round(count * scale.countFactor);
  return Array.from({ length }, (_, index) => {
    const path = (group.path === "all" ? index : group.path) % paths.length;
    return {
      kind,
      path,
      at: ticks(at + (duration * index) / Math.max(1, length - 1)),
      route: tailOf(paths[path] as readonly Vec[], fromCore ?? Number.POSITIVE_INFINITY),
      toughness: scale.toughness[body],
    };
  });
}

/** The spawn schedule of one wave, scaled to a team and assigned to a map's paths. */
export class WaveSpawner {
  readonly scale: WaveScale;
  readonly preview: HoldoutStatus["preview"];
  /** Earliest first. */
  readonly pending: ScheduledSpawn[];

  constructor({ title, groups }: Wave, map: ArenaMap, scale: WaveScale) {
    const spawns = groups.flatMap((group) => scheduledSpawns(group, map, scale));
    const kinds = [...new Set(spawns.map(({ kind }) => kind))];
    this.scale = scale;
    this.pending = spawns.toSorted((a, b) => a.at - b.at);
    this.preview = {
      title,
      creatures: kinds.map((kind) => ({ kind, count: spawns.filter((spawn) => spawn.kind === kind).length })),
      paths: [...new Set(spawns.map(({ path }) => path))],
    };
  }

  /** Announces the spawns that are due. At the creature limit, they are delayed. */
  spawnDue(world: World, elapsed: number): void {
    for (let next = this.pending[0]; next && next.at <= elapsed; next = this.pending[0]) {
      const start = next.route[0] as Vec;
      const spot = pointAlong(start, world.random.between(-Math.PI, Math.PI), SPAWN_SCATTER);
      const { route, toughness } = next;
      const position = world.terrain.isClear(start, spot) ? spot : start;
      if (!announceCreature(world, next.kind, position, { route, toughness })) return;
      this.pending.shift();
    }
  }
}
