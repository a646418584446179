import { CREATURES, type CreatureKind } from "../../content/creatures.ts";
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

/** Creatures that appear on exactly one point can't be pushed apart. */
const SCATTER = 8;

/** The last so many pixels of a path. */
function tailOf(path: readonly Vec[], span: number): readonly Vec[] {
  let left = span;
  for (let index = path.length - 1; index > 0; index--) {
    const [near, far] = [path[index] as Vec, path[index - 1] as Vec];
    if (distance(near, far) > left) return [pointAlong(near, angleTo(near, far), left), ...path.slice(index)];
    left -= distance(near, far);
  }
  return path;
}

function scheduledSpawns(
  { kind, count, lane, at, over, from }: WaveGroup,
  { paths }: ArenaMap,
  scale: WaveScale,
): ScheduledSpawn[] {
  // A bigger team meets a tougher boss, not more of her.
  const { body } = CREATURES[kind];
  const length = body === "mother" ? count : Math.round(count * scale.numbers);
  return Array.from({ length }, (_, index) => {
    const path = (lane === "all" ? index : lane) % paths.length;
    return {
      kind,
      path,
      at: ticks(at + (over * index) / Math.max(1, length - 1)),
      route: tailOf(paths[path] as readonly Vec[], from ?? Number.POSITIVE_INFINITY),
      toughness: scale.toughness[body],
    };
  });
}

/** One wave, scaled to a team and laid out on a map's paths, waiting to be let out. */
export class WaveSpawner {
  readonly scale: WaveScale;
  readonly preview: HoldoutStatus["preview"];
  /** Earliest first. */
  readonly waiting: ScheduledSpawn[];

  constructor({ title, groups }: Wave, map: ArenaMap, scale: WaveScale) {
    const spawns = groups.flatMap((group) => scheduledSpawns(group, map, scale));
    const kinds = [...new Set(spawns.map(({ kind }) => kind))];
    this.scale = scale;
    this.waiting = spawns.toSorted((a, b) => a.at - b.at);
    this.preview = {
      title,
      creatures: kinds.map((kind) => ({ kind, count: spawns.filter((arrival) => arrival.kind === kind).length })),
      paths: [...new Set(spawns.map(({ path }) => path))],
    };
  }

  /** Announces those whose time has come. While the room is full of creatures, they wait. */
  release(world: World, elapsed: number): void {
    for (let next = this.waiting[0]; next && next.at <= elapsed; next = this.waiting[0]) {
      const mouth = next.route[0] as Vec;
      const spot = pointAlong(mouth, world.random.between(-Math.PI, Math.PI), SCATTER);
      const { route, toughness } = next;
      const at = world.terrain.isClear(mouth, spot) ? spot : mouth;
      if (!announceCreature(world, next.kind, at, { route, toughness })) return;
      this.waiting.shift();
    }
  }
}
