import { Crew } from "../bots/crew.ts";
import type { ArenaMap } from "../maps/arena-map.ts";
import type { Command, Refusal } from "../protocol/commands.ts";
import { buildTurret, sellTurret, upgradeTurret } from "../turrets/building.ts";
import type { GameEvent } from "../world/events.ts";
import type { Inputs } from "../world/intent.ts";
import { type Ship, shipById } from "../world/ships.ts";
import { step } from "../world/step.ts";
import { createWorld, takeEvents, type World } from "../world/world.ts";
import { Brawl } from "./brawl/brawl.ts";
import { Holdout } from "./holdout/holdout.ts";
import { chooseOffer, rerollOffer } from "./offers.ts";
import type { Pilot, Rules } from "./rules.ts";
import type { MatchSettings } from "./settings.ts";
import { TIMERS, type Timers } from "./timers.ts";

/** A game being played, with no clock and no network. A room runs one, and so can a page or a test. */
export interface Match {
  readonly world: World;
  join(pilot: Pilot): Ship;
  leave(shipId: number): void;
  /** One tick, and all that has happened since the last. */
  advance(inputs: Inputs): GameEvent[];
  command(shipId: number, command: Command): Refusal;
}

export interface MatchOrder {
  map: ArenaMap;
  settings: MatchSettings;
  seed: number;
  timers?: Partial<Timers>;
}

function carryOut(world: World, rules: Rules, ship: Ship, command: Command): Refusal {
  switch (command.type) {
    case "build":
      return buildTurret(world, ship, command.kind, command);
    case "upgrade":
      return upgradeTurret(world, ship, command.turret);
    case "sell":
      return sellTurret(world, ship, command.turret);
    case "choose":
      return chooseOffer(world, ship, command.index);
    case "reroll":
      return rerollOffer(world, ship);
    case "call-wave":
      return rules.callWave ? rules.callWave(world, ship) : "Only Holdout has waves.";
    case "play-endless":
      return rules.playEndless ? rules.playEndless(world) : "Only Holdout has endless play.";
  }
}

/** A match under any rules, with no bots. */
export function matchUnder(rules: Rules, map: ArenaMap, seed: number): Match {
  const world = createWorld({ map, mode: rules, seed });
  return {
    world,
    join: (pilot) => rules.join(world, { ...pilot, bot: false }),
    leave(shipId) {
      const ship = shipById(world, shipId);
      if (ship) rules.leave(world, ship);
    },
    advance(inputs) {
      step(world, inputs);
      return takeEvents(world);
    },
    command(shipId, command) {
      const ship = shipById(world, shipId);
      return ship ? carryOut(world, rules, ship, command) : "You have no ship in this match.";
    },
  };
}

/** A Brawl or a Holdout. Bots take the empty seats at the next tick, and give them up to people. */
export function createMatch({ map, settings, seed, timers: changes }: MatchOrder): Match {
  const timers = { ...TIMERS, ...changes };
  const rules = settings.mode === "brawl" ? new Brawl(map, settings, timers) : new Holdout(map, settings, timers);
  const match = matchUnder(rules, map, seed);
  const crew = new Crew(match, rules, settings);
  return {
    ...match,
    join(pilot) {
      const ship = match.join(pilot);
      crew.makeRoomFor(ship);
      return ship;
    },
    advance: (inputs) => match.advance(crew.fly(inputs)),
  };
}
