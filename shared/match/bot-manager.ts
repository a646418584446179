import { Bot } from "../bots/bot.ts";
import { BOT_SKILLS, type BotSkill, type Difficulty } from "../content/bots.ts";
import { distinctName } from "../core/player-names.ts";
import type { Ship } from "../sim/world/actors.ts";
import type { Inputs } from "../sim/world/input.ts";
import type { Match } from "./match.ts";
import type { Rules } from "./rules.ts";

const NAMES = (
  "Flint Cinder Quartz Basalt Mica Onyx Jasper Slate Pyrite Garnet Agate Shale " +
  "Topaz Beryl Gneiss Opal Zircon Galena Pumice Spinel"
).split(" ");

function isConfusable(name: string, ships: readonly Ship[]): boolean {
  const taken = ships.map((ship) => ship.name);
  return distinctName(name, taken) !== name;
}

/** Adds bots to fill a match's empty seats, and removes them when humans join. */
export class BotManager {
  private readonly match: Match;
  private readonly rules: Rules;
  private readonly seats: number;
  private readonly skill: BotSkill;
  private bots: Bot[] = [];

  constructor(match: Match, rules: Rules, seats: number, difficulty: Difficulty) {
    this.match = match;
    this.rules = rules;
    this.seats = seats;
    this.skill = BOT_SKILLS[difficulty];
  }

  /** If the match is over its size, removes a bot: from the larger team, and then the one with the fewest kills. */
  makeRoomFor(newcomer: Ship): void {
    const { world } = this.match;
    const allies = ({ ship }: Bot): number => world.ships.filter(({ side }) => side === ship.side).length;
    const nameClash = this.bots.find(({ ship }) => isConfusable(ship.name, [newcomer]));
    const [replaced] = this.bots.toSorted((a, b) => allies(b) - allies(a) || a.ship.kills - b.ship.kills);
    if (replaced && world.ships.length > this.seats) {
      this.match.leave(replaced.ship.id);
      this.bots = this.bots.filter((bot) => bot !== replaced);
    }
    if (nameClash) nameClash.ship.name = this.freeName();
  }

  /** Fills empty seats, and returns the humans' inputs with the bots' added. */
  withBotInputs(inputs: Inputs): Inputs {
    const { world } = this.match;
    while (world.ships.length < this.seats && !world.mode.status.over) {
      const ship = this.rules.join(world, { name: this.freeName(), bot: true });
      this.bots.push(new Bot(this.match, ship, this.skill));
    }
    if (this.bots.length === 0) return inputs;
    const all = new Map(inputs);
    for (const bot of this.bots) all.set(bot.ship.id, bot.nextInput());
    return all;
  }

  private freeName(): string {
    const { ships, random } = this.match.world;
    return random.pick(NAMES.filter((name) => !isConfusable(name, ships)));
  }
}
