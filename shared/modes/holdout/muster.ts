import { CREATURES, type CreatureKind } from "../../content/creatures.ts";
import { announceCreature } from "../../creatures/creature.ts";
import type { ArenaMap } from "../../maps/arena-map.ts";
import { ticks } from "../../world/time.ts";
import { ahead, angleTo, distance, type Vec } from "../../world/vector.ts";
import type { World } from "../../world/world.ts";
import type { HoldoutStatus } from "../status.ts";
import type { Scale } from "./scaling.ts";
import type { Group, Wave } from "./waves.ts";

interface Arrival {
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
    if (distance(near, far) > left) return [ahead(near, angleTo(near, far), left), ...path.slice(index)];
    left -= distance(near, far);
  }
  return path;
}

function arrivalsOf({ kind, count, lane, at, over, from }: Group, { paths }: ArenaMap, scale: Scale): Arrival[] {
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
export class Muster {
  readonly scale: Scale;
  readonly preview: HoldoutStatus["preview"];
  /** Earliest first. */
  readonly waiting: Arrival[];

  constructor({ title, groups }: Wave, map: ArenaMap, scale: Scale) {
    const arrivals = groups.flatMap((group) => arrivalsOf(group, map, scale));
    const kinds = [...new Set(arrivals.map(({ kind }) => kind))];
    this.scale = scale;
    this.waiting = arrivals.toSorted((a, b) => a.at - b.at);
    this.preview = {
      title,
      creatures: kinds.map((kind) => ({ kind, count: arrivals.filter((arrival) => arrival.kind === kind).length })),
      paths: [...new Set(arrivals.map(({ path }) => path))],
    };
  }

  /** Announces those whose time has come. While the room is full of creatures, they wait. */
  release(world: World, elapsed: number): void {
    for (let next = this.waiting[0]; next && next.at <= elapsed; next = this.waiting[0]) {
      const mouth = next.route[0] as Vec;
      const spot = ahead(mouth, world.random.between(-Math.PI, Math.PI), SCATTER);
      const { route, toughness } = next;
      const at = world.terrain.isClear(mouth, spot) ? spot : mouth;
      if (!announceCreature(world, next.kind, at, { route, toughness })) return;
      this.waiting.shift();
    }
  }
}
