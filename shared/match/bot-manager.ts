import { Bot } from "../bots/bot.ts";
import { BOT_SKILLS, type BotSkill } from "../content/bots.ts";
import { type Side, TEAMS } from "../content/sides.ts";
import { distinctName } from "../core/player-names.ts";
import type { Ship } from "../sim/world/actors.ts";
import type { Inputs } from "../sim/world/input.ts";
import { shipById } from "../sim/world/world.ts";
import type { Match } from "./match.ts";
import type { MatchSettings } from "./match-settings.ts";
import type { ModeDefinition } from "./mode-definition.ts";
import type { LeaveReason, Pilot, Rules } from "./rules.ts";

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
  private readonly mode: ModeDefinition;
  private readonly seats: number;
  private readonly skill: BotSkill;
  private readonly teams: boolean;
  private bots: Bot[] = [];

  constructor(
    match: Match,
    rules: Rules,
    mode: ModeDefinition,
    seats: number,
    { difficulty, teams }: Pick<MatchSettings, "difficulty" | "teams">,
  ) {
    this.teams = teams;
    this.match = match;
    this.rules = rules;
    this.mode = mode;
    this.seats = seats;
    this.skill = BOT_SKILLS[difficulty];
  }

  /** Adds a human's ship. A bot leaves first if the match is full, so that the human can take over its place. */
  join(pilot: Pilot): Ship {
    const replaced = this.match.world.ships.length >= this.seats ? this.leastNeeded(pilot) : undefined;
    if (replaced) this.remove(replaced);
    const newcomer = this.match.join(pilot);
    for (const { ship } of this.bots) if (isConfusable(ship.name, [newcomer])) ship.name = this.freeName();
    return newcomer;
  }

  /**
   * Removes a human's ship. Even in a match with no bots, a bot takes the seat of an idle player, and of one whose team
   * is left smaller than the other.
   */
  leave(shipId: number, reason?: LeaveReason): void {
    const { world } = this.match;
    const ship = shipById(world, shipId);
    this.match.leave(shipId, reason);
    if (!ship || world.mode.status.over) return;

    const allies = world.ships.filter(({ side }) => side === ship.side).length;
    const isShort = this.teams && allies < world.ships.length - allies;
    const spare = world.ships.length > this.seats && this.bots.findLast((bot) => bot.ship.side !== ship.side);
    if (reason === "idle" || (isShort && !spare)) this.add(ship.side);
    else if (isShort && spare) this.remove(spare);
  }

  /** Fills empty seats, and returns the humans' inputs with the bots' added. */
  withBotInputs(inputs: Inputs): Inputs {
    const { world } = this.match;
    while (world.ships.length < this.seats && !world.mode.status.over) this.add();
    if (this.bots.length === 0) return inputs;
    const all = new Map(inputs);
    for (const bot of this.bots) all.set(bot.ship.id, bot.nextInput());
    return all;
  }

  private add(side?: Side): void {
    const team = TEAMS.find((each) => each === side);
    const ship = this.rules.join(this.match.world, { name: this.freeName(), bot: true, team });
    this.bots.push(new Bot(this.match, ship, this.skill));
  }

  private remove(bot: Bot): void {
    this.match.leave(bot.ship.id, "removed");
    this.bots = this.bots.filter((other) => other !== bot);
  }

  /** A bot from the team that would be larger with the pilot in it: the one with the lowest score, then the newest. */
  private leastNeeded({ team }: Pilot): Bot | undefined {
    const allies = ({ side }: Ship): Ship[] => this.match.world.ships.filter((ship) => ship.side === side);
    const size = (ship: Ship): number => allies(ship).length + Number(ship.side === team);
    // A pilot who asks for no team joins the one with fewer humans.
    const humans = (ship: Ship): number => (team ? 0 : allies(ship).filter(({ bot }) => !bot).length);
    const { score } = this.mode;
    return this.bots.toSorted(
      ({ ship: a }, { ship: b }) => size(b) - size(a) || humans(a) - humans(b) || score(a) - score(b) || b.id - a.id,
    )[0];
  }

  private freeName(): string {
    const { ships, random } = this.match.world;
    const unused = NAMES.filter((name) => !isConfusable(name, ships));
    const taken = ships.map(({ name }) => name);
    return distinctName(random.pick(unused.length > 0 ? unused : NAMES), taken);
  }
}
