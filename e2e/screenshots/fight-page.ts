// Runs in the browser: finds the liveliest moments of a seeded bot match, and draws them one frame at a time.
import { createArena } from "../../client/arena/arena.ts";
import { LocalMatch } from "../../client/match/local-match.ts";
import { ticks } from "../../shared/core/time.ts";
import type { Vec } from "../../shared/core/vector.ts";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import type { Match } from "../../shared/match/match.ts";
import { createMatch } from "../../shared/modes/create-match.ts";
import type { Ship } from "../../shared/sim/world/actors.ts";
import type { GameEvent } from "../../shared/sim/world/events.ts";
import { idle } from "../../shared/sim/world/input.ts";
import type { World } from "../../shared/sim/world/world.ts";
import { runFrame, runFramesUntil } from "../browser/render/fake-clock.ts";

const SEARCH_TICKS = ticks(50);
/** Drawn but not kept, so that the first frame already has trails. */
const LEAD_IN_SECONDS = 1;

function newMatch(map: ArenaMap): Match {
  const settings = {
    mode: "brawl",
    map: map.id,
    teams: false,
    fillTo: 9,
    difficulty: "hard",
    lethalBats: false,
  } as const;
  return createMatch({ map, settings, seed: 3, timers: { killTarget: 1000 } });
}

/** How much happens in one tick around a ship. A ship that is dead, or near the map's edge, rules its stretch out. */
function actionScore(world: World, events: readonly GameEvent[], ship: Ship): number {
  const { width, height } = world.map;
  const edge = Math.min(ship.x / 2, (width - ship.x) / 2, ship.y, height - ship.y);
  if (!ship.alive || edge < 300) return Number.NEGATIVE_INFINITY;
  const isNear = ({ x, y }: Vec): boolean => Math.abs(x - ship.x) < 600 && Math.abs(y - ship.y) < 330;
  const ships = world.ships.filter((other) => other.alive && isNear(other));
  const near = events.filter(isNear);
  return (
    ships.length * 2 +
    Math.min(2, ships.filter(({ rayGrowth }) => rayGrowth > 0).length) * 5 +
    Math.min(30, world.projectiles.filter(isNear).length) * 0.2 +
    near.filter(({ type }) => type === "exploded").length * 5 +
    near.filter((event) => event.type === "died" && event.actorType === "ship").length * 300 -
    // Overlapping frost fields make a small picture hard to read.
    world.slowFields.filter(isNear).length * 1.5
  );
}

function liveliest(map: ArenaMap, length: number): { ship: number; firstTick: number } {
  const match = newMatch(map);
  const scores = new Map<number, number[]>();
  let best = { ship: 0, firstTick: 0, total: 0 };
  while (match.world.tick < SEARCH_TICKS) {
    const events = match.advance(new Map());
    for (const ship of match.world.ships) {
      const recent = [...(scores.get(ship.id) ?? []), actionScore(match.world, events, ship)].slice(-length);
      scores.set(ship.id, recent);
      const total = recent.reduce((sum, score) => sum + score, 0);
      if (total > best.total) best = { ship: ship.id, firstTick: match.world.tick - length, total };
    }
  }
  return best;
}

let source: LocalMatch | null = null;

const fight = {
  async start(map: ArenaMap, seconds: number): Promise<void> {
    const arena = await runFramesUntil(
      createArena(document.body, {
        graphics: { quality: "high", lessMotion: false },
        nextView: (nowMs) => source?.frame(nowMs, idle()) ?? null,
      }),
    );
    const { ship, firstTick } = liveliest(map, ticks(seconds));
    const match = newMatch(map);
    while (match.world.tick < firstTick - ticks(LEAD_IN_SECONDS)) match.advance(new Map());
    source = new LocalMatch(match, 0);
    arena.setFocus(ship);
    for (let frame = 0; frame <= 10; frame++) runFrame(LEAD_IN_SECONDS * 100);
  },

  /** Draws a frame, and returns it as a PNG in base 64. */
  nextFrame(frameMs: number): string {
    runFrame(frameMs);
    return document.querySelector("canvas")?.toDataURL().split(",")[1] ?? "";
  },
};

export type FightPage = typeof fight;
Object.assign(window, { fight });
