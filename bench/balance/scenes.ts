import { Bot } from "../../shared/bots/bot.ts";
import type { BotSkill } from "../../shared/content/bots.ts";
import type { CreatureKind } from "../../shared/content/creatures.ts";
import type { Weapon } from "../../shared/content/parts.ts";
import { FIRST_SOLO_SIDE } from "../../shared/content/sides.ts";
import { ticks } from "../../shared/core/time.ts";
import { pointAlong, type Vec } from "../../shared/core/vector.ts";
import type { ArenaMap, Polygon } from "../../shared/maps/arena-map.ts";
import { rectangle } from "../../shared/maps/terrain.ts";
import { type Match, matchWithRules } from "../../shared/match/match.ts";
import type { Rules } from "../../shared/match/rules.ts";
import { BRAWL_BOT_STRATEGY } from "../../shared/modes/brawl/bot-strategy.ts";
import { WORKSHOP_MODE } from "../../shared/modes/workshop/definition.ts";
import { addCreature } from "../../shared/sim/lifecycle/spawn-creature.ts";
import { addShip, removeShip, spawnShip } from "../../shared/sim/lifecycle/spawn-ship.ts";
import type { Ship } from "../../shared/sim/world/actors.ts";

const WIDTH = 1500;
const HEIGHT = 1000;
const CENTRE: Vec = { x: WIDTH / 2, y: HEIGHT / 2 };
const DUEL_SECONDS = 30;
const CROWD_SECONDS = 5;
const CROWD: readonly CreatureKind[] = ["crawler", "crawler", "bat", "swift-crawler", "splitting-crawler", "crawler"];
const CROWD_SIZE = 18;

function sceneMap(id: string, walls: readonly Polygon[]): ArenaMap {
  const noMarkers = { spawns: [], pads: [], roosts: [], sentries: [], core: null, paths: [] };
  return { id, name: id, width: WIDTH, height: HEIGHT, palette: "ember", modes: ["brawl"], walls, ...noMarkers };
}

const PILLARS = [-2, -1, 0, 1, 2].flatMap((column) =>
  (column % 2 === 0 ? [-1, 0, 1] : [-0.5, 0.5]).map((row) => {
    const [x, y] = [CENTRE.x + column * 250, CENTRE.y + row * 340];
    return rectangle(x - 45, y - 70, x + 45, y + 70);
  }),
);
const SCENE_MAPS = { duel: sceneMap("duel", []), cover: sceneMap("cover", PILLARS) };
type DuelScene = keyof typeof SCENE_MAPS;

/** No pickups, embers, bats or respawns, so that only the weapons affect the result. */
const WEAPONS_ONLY_RULES: Rules = {
  status: { mode: WORKSHOP_MODE.id, over: false },
  buildRules: WORKSHOP_MODE.buildRules,
  botStrategy: BRAWL_BOT_STRATEGY,
  lethalBats: false,
  join: (world, { name, bot }) => addShip(world, { name, bot, side: FIRST_SOLO_SIDE + world.ships.length }),
  leave: removeShip,
  update() {},
  onDeath() {},
};

function addBot(match: Match, weapon: Weapon, at: Vec, skill: BotSkill): Bot {
  const ship = match.join({ name: "Pilot" });
  spawnShip(match.world, ship, at);
  Object.assign(ship, { weapon, shielded: false, aim: match.world.random.between(-Math.PI, Math.PI) });
  return new Bot(match, ship, skill);
}

function playUntilDeath(match: Match, bots: readonly Bot[], seconds: number): void {
  while (match.world.tick < ticks(seconds) && bots.every(({ ship }) => ship.alive)) {
    match.advance(new Map(bots.map((bot) => [bot.ship.id, bot.nextInput()])));
  }
}

/** The left ship's score: 1 for a win, 0 for a loss, and 0.5 if both or neither survive. */
export function duel(scene: DuelScene, weapons: readonly [Weapon, Weapon], skill: BotSkill, seed: number): number {
  const match = matchWithRules(WEAPONS_ONLY_RULES, SCENE_MAPS[scene], seed);
  const bots = weapons.map((weapon, index) => {
    const at = { x: CENTRE.x + (index === 0 ? -375 : 375), y: match.world.random.between(250, HEIGHT - 250) };
    return addBot(match, weapon, at, skill);
  });
  playUntilDeath(match, bots, DUEL_SECONDS);
  const [left, right] = match.world.ships as [Ship, Ship];
  return (1 + Number(left.alive) - Number(right.alive)) / 2;
}

/** The damage that one ship deals to a crowd of creatures that approaches from all sides. */
export function crowd(weapon: Weapon, skill: BotSkill, seed: number): number {
  const match = matchWithRules(WEAPONS_ONLY_RULES, SCENE_MAPS.duel, seed);
  const { world } = match;
  const bot = addBot(match, weapon, CENTRE, skill);
  for (let count = 0; count < CROWD_SIZE; count++) {
    const angle = world.random.between(-Math.PI, Math.PI);
    const start = pointAlong(CENTRE, angle, world.random.between(250, 470));
    addCreature(world, CROWD[count % CROWD.length] as CreatureKind, start, {
      route: [pointAlong(CENTRE, angle, -470)],
    });
  }
  playUntilDeath(match, [bot], CROWD_SECONDS);
  return bot.ship.weaponDamage;
}
