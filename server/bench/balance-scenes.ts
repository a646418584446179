import { Bot } from "../../shared/bots/bot.ts";
import { SKILLS, type Skill } from "../../shared/bots/skills.ts";
import type { CreatureKind } from "../../shared/content/creatures.ts";
import { addCreature } from "../../shared/creatures/creature.ts";
import type { ArenaMap, Polygon } from "../../shared/maps/arena-map.ts";
import { type Match, matchUnder } from "../../shared/modes/match.ts";
import type { Rules } from "../../shared/modes/rules.ts";
import type { Weapon } from "../../shared/weapons/weapon.ts";
import { addShip, removeShip, type Ship, spawnShip } from "../../shared/world/ships.ts";
import { FIRST_LONE_SIDE } from "../../shared/world/sides.ts";
import { rectangle } from "../../shared/world/terrain.ts";
import { ticks } from "../../shared/world/time.ts";
import { ahead, type Vec } from "../../shared/world/vector.ts";

const WIDTH = 1500;
const HEIGHT = 1000;
const MIDDLE: Vec = { x: WIDTH / 2, y: HEIGHT / 2 };
const DUEL_SECONDS = 30;
const CROWD_SECONDS = 5;
const CROWD: readonly CreatureKind[] = ["crawler", "crawler", "bat", "swift-crawler", "splitting-crawler", "crawler"];
const CROWD_SIZE = 18;

function room(id: string, walls: readonly Polygon[]): ArenaMap {
  const furniture = { spawns: [], pads: [], roosts: [], sentries: [], core: null, paths: [] };
  return { id, name: id, width: WIDTH, height: HEIGHT, palette: "ember", modes: ["brawl"], walls, ...furniture };
}

const PILLARS = [-2, -1, 0, 1, 2].flatMap((column) =>
  (column % 2 === 0 ? [-1, 0, 1] : [-0.5, 0.5]).map((row) => {
    const [x, y] = [MIDDLE.x + column * 250, MIDDLE.y + row * 340];
    return rectangle(x - 45, y - 70, x + 45, y + 70);
  }),
);
const ROOMS = { duel: room("duel", []), cover: room("cover", PILLARS) };
export type DuelScene = keyof typeof ROOMS;

/** No pickups, embers, bats or second lives: nothing but the weapons. */
const BARE: Rules = {
  status: { mode: "workshop", over: false },
  lethalBats: false,
  join: (world, { name, bot }) => addShip(world, { name, bot, side: FIRST_LONE_SIDE + world.ships.length }),
  leave: removeShip,
  update() {},
  onDeath() {},
};

/** A part that only the best pilots can use, or only the middling, should show in the figures. */
function skillFor(seed: number): Skill {
  return seed % 2 === 0 ? SKILLS.normal : SKILLS.hard;
}

function enter(match: Match, weapon: Weapon, at: Vec, skill: Skill): Bot {
  const ship = match.join({ name: "Pilot" });
  spawnShip(match.world, ship, at);
  Object.assign(ship, { weapon, shielded: false, aim: match.world.random.between(-Math.PI, Math.PI) });
  return new Bot(match, ship, skill);
}

function playUntilDeath(match: Match, bots: readonly Bot[], seconds: number): void {
  while (match.world.tick < ticks(seconds) && bots.every(({ ship }) => ship.alive)) {
    match.advance(new Map(bots.map((bot) => [bot.ship.id, bot.fly()])));
  }
}

/** The left ship's score: 1 for a win, and a half if both or neither are left. */
export function duel(scene: DuelScene, weapons: readonly [Weapon, Weapon], seed: number): number {
  const match = matchUnder(BARE, ROOMS[scene], seed);
  const bots = weapons.map((weapon, index) => {
    const at = { x: MIDDLE.x + (index === 0 ? -375 : 375), y: match.world.random.between(250, HEIGHT - 250) };
    return enter(match, weapon, at, skillFor(seed));
  });
  playUntilDeath(match, bots, DUEL_SECONDS);
  const [left, right] = match.world.ships as [Ship, Ship];
  return (1 + Number(left.alive) - Number(right.alive)) / 2;
}

/** The damage that one ship deals to a crowd that closes on it from all sides. */
export function crowd(weapon: Weapon, seed: number): number {
  const match = matchUnder(BARE, ROOMS.duel, seed);
  const { world } = match;
  const bot = enter(match, weapon, MIDDLE, skillFor(seed));
  for (let count = 0; count < CROWD_SIZE; count++) {
    const angle = world.random.between(-Math.PI, Math.PI);
    const start = ahead(MIDDLE, angle, world.random.between(250, 470));
    addCreature(world, CROWD[count % CROWD.length] as CreatureKind, start, { route: [ahead(MIDDLE, angle, -470)] });
  }
  playUntilDeath(match, [bot], CROWD_SECONDS);
  return bot.ship.weaponDamage;
}
