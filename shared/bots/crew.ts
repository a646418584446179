import { distinctName } from "../lobby/names.ts";
import type { Match } from "../modes/match.ts";
import type { Rules } from "../modes/rules.ts";
import { MAX_SHIPS, type MatchSettings } from "../modes/settings.ts";
import type { Inputs } from "../world/intent.ts";
import type { Ship } from "../world/ships.ts";
import { Bot } from "./bot.ts";
import { SKILLS, type Skill } from "./skills.ts";

const NAMES = (
  "Flint Cinder Quartz Basalt Mica Onyx Jasper Slate Pyrite Garnet Agate Shale " +
  "Topaz Beryl Gneiss Opal Zircon Galena Pumice Spinel"
).split(" ");

function isMistakable(name: string, ships: readonly Ship[]): boolean {
  const taken = ships.map((ship) => ship.name);
  return distinctName(name, taken) !== name;
}

/** A match's bots. They take the empty seats and give them up to people. */
export class Crew {
  private readonly match: Match;
  private readonly rules: Rules;
  private readonly seats: number;
  private readonly skill: Skill;
  private bots: Bot[] = [];

  constructor(match: Match, rules: Rules, { mode, fillTo, difficulty }: MatchSettings) {
    this.match = match;
    this.rules = rules;
    this.seats = Math.min(fillTo, MAX_SHIPS[mode]);
    this.skill = SKILLS[difficulty];
  }

  /** The bot to go is one from the larger team, and then the one that has least to lose. */
  makeRoomFor(newcomer: Ship): void {
    const { world } = this.match;
    const allies = ({ ship }: Bot): number => world.ships.filter(({ side }) => side === ship.side).length;
    const namesake = this.bots.find(({ ship }) => isMistakable(ship.name, [newcomer]));
    const [spare] = this.bots.toSorted((a, b) => allies(b) - allies(a) || a.ship.kills - b.ship.kills);
    if (spare && world.ships.length > this.seats) {
      this.match.leave(spare.ship.id);
      this.bots = this.bots.filter((bot) => bot !== spare);
    }
    if (namesake) namesake.ship.name = this.freeName();
  }

  /** The people's inputs, with the bots' added. */
  fly(inputs: Inputs): Inputs {
    const { world } = this.match;
    while (world.ships.length < this.seats && !world.mode.status.over) {
      const ship = this.rules.join(world, { name: this.freeName(), bot: true });
      this.bots.push(new Bot(this.match, ship, this.skill));
    }
    if (this.bots.length === 0) return inputs;
    const all = new Map(inputs);
    for (const bot of this.bots) all.set(bot.ship.id, bot.fly());
    return all;
  }

  private freeName(): string {
    const { ships, random } = this.match.world;
    return random.pick(NAMES.filter((name) => !isMistakable(name, ships)));
  }
}
