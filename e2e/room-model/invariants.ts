// What must be true of a room after every action.
import { expect } from "vitest";
import { sideStyle } from "../../client/art/side-styles.ts";
import { lobbyMode, modeOf } from "../../shared/modes/registry.ts";
import type { Phase } from "../../shared/protocol/lobby/lobby.ts";
import { turretsOf } from "../../shared/sim/turrets/ownership.ts";
import type { World } from "../../shared/sim/world/world.ts";
import type { Effect } from "./action.ts";
import { type Model, memberOf, playersOf, shipOf } from "./model.ts";

/** Where a request, a join or a leave can lead. Only time starts a match after a countdown, or ends one. */
const NEXT_PHASES: Record<Phase, Phase[]> = {
  gathering: ["gathering", "countdown"],
  countdown: ["countdown", "gathering", "results"],
  playing: ["playing"],
  results: ["results", "countdown", "gathering", "playing"],
};

const expectDistinct = (values: unknown[], what: string) => expect(new Set(values).size, what).toBe(values.length);

function checkSeats(model: Model): void {
  const { members, host, settings, access, locked } = model.real.room.state;
  expect([settings.mode, access, locked]).toEqual([model.mode, model.access, model.locked]);
  expect(
    members.map(({ id, spectator, connected }) => [id, spectator, connected]),
    "members",
  ).toEqual(model.people.map(({ client, spectator, droppedAt }) => [client.sessionId, spectator, droppedAt === null]));
  expectDistinct(
    members.map(({ name }) => name),
    "members' names",
  );
  expect(
    members.some(({ id }) => id === host),
    "has a host",
  ).toBe(access !== "quick");
  for (const team of [1, 2]) {
    const size = members.filter((member) => !member.spectator && member.team === team).length;
    expect(size, "a team's size").toBeLessThanOrEqual(lobbyMode(model.mode).seats / 2);
  }
}

function checkPhase(model: Model, effect: Effect): void {
  const { state, match } = model.real.room;
  const { phase, access, startsIn, paused, members } = state;
  if (effect !== "time") expect(NEXT_PHASES[model.phase]).toContain(phase);
  expect(startsIn > 0, "counting down").toBe(phase === "countdown" || (phase === "results" && access === "quick"));
  const over = { gathering: [undefined], countdown: [undefined, true], playing: [false], results: [true] }[phase];
  expect(over, `the match in ${phase}`).toContain(match?.world.mode.status.over);
  if (state.autoStartIn > 0) expect(["gathering", "results"]).toContain(phase);
  if (state.shortTeam) expect([phase, state.settings.teams]).toEqual(["playing", true]);
  if (paused) expect([phase, access, members.length]).toEqual(["playing", "private", 1]);
  const players = members.filter(({ spectator }) => !spectator);
  if (players.length > 0 && players.every(({ ready, connected }) => ready && connected))
    expect(phase).toBe("countdown");
}

/** The most players that each match has had at once. */
const mostHumans = new WeakMap<World, number>();

function checkShips(model: Model, world: World, ticked: boolean): void {
  const { settings } = model.real.room.state;
  const { ships } = world;
  expect([world.mode.status.mode, world.map.id], "what is being played").toEqual([settings.mode, settings.map]);
  const players = playersOf(model);
  expect(new Set(ships.filter(({ bot }) => !bot).map(({ id }) => id)), "humans' ships").toEqual(
    new Set(players.map((person) => memberOf(model, person).ship)),
  );
  const size = Math.max(settings.fillTo, players.length);
  // A bot may stand in for a player who left a team or was idle, so only then can a match be larger than that.
  const mayHaveStandIns = settings.teams || model.hadIdlePlayer;
  const largest = Math.max(size, mayHaveStandIns ? (mostHumans.get(world) ?? 0) : 0);

  expect(ships.length, "ships").toBeLessThanOrEqual(Math.min(largest, lobbyMode(model.mode).seats));
  if (ticked) expect(ships.length, "ships, with bots").toBeGreaterThanOrEqual(size);
  for (const person of model.people) {
    if (person.spectator) expect(memberOf(model, person).ship, "a spectator's ship").toBe(0);
    else if (settings.teams) expect(shipOf(model, person)!.side, "team").toBe(memberOf(model, person).team);
  }
  expectDistinct(
    ships.map(({ name }) => name),
    "ships' names",
  );
  expectDistinct(
    [...new Set(ships.map(({ side }) => side))].map((side) => sideStyle(side).colour),
    "sides' colours",
  );
  expect(ships.filter(({ embers }) => !Number.isInteger(embers) || embers < 0).map(({ embers }) => embers)).toEqual([]);
}

function checkOwners(world: World, ticked: boolean): void {
  const limit = world.mode.buildRules.turretsPerShip;
  for (const turret of world.turrets.filter(({ owner }) => owner !== 0)) {
    const team = world.ships.filter(({ side }) => side === turret.side);
    const owner = world.ships.find(({ id }) => id === turret.owner);
    if (owner) {
      expect(owner.side, "an owner's side").toBe(turret.side);
      expect(turretsOf(world, owner).length, "an owner's turrets").toBeLessThanOrEqual(limit);
    } else if (ticked) {
      const able = team.filter((ship) => turretsOf(world, ship).length < limit).map(({ name }) => name);
      expect(able, "teammates who could own an ownerless turret").toEqual([]);
    }
  }
}

/** Records the room before an action, and returns the check to run after it. */
export function watch(model: Model): (effect: Effect) => void {
  const { room } = model.real;
  const before = room.match?.world;
  const tick = before?.tick;
  const people = model.people.length;
  const players = playersOf(model).length;
  const standing = (ship) => ({ score: modeOf(before!.mode.status).score(ship), embers: ship.embers });
  const standings = new Map(before?.ships.map((ship) => [ship, standing(ship)]));

  return (effect) => {
    const world = room.match?.world;
    if (world) mostHumans.set(world, Math.max(mostHumans.get(world) ?? 0, players));
    checkSeats(model);
    checkPhase(model, effect);
    if (world && world === before && (effect === "nothing" || effect === "quit")) {
      const stayed = world.ships.filter((ship) => standings.has(ship));
      const change = (key) =>
        stayed.reduce((sum, ship) => sum + Math.abs(standing(ship)[key] - standings.get(ship)[key]), 0);
      expect(change("embers"), "change in embers").toBe(0);
      expect(change("score"), "change in scores").toBeLessThanOrEqual(effect === "quit" ? 1 : 0);
      if (world.ships.length === standings.size && model.people.length > people && stayed.length < standings.size)
        model.note("a replaced bot");
    }
    if (world && room.state.phase === "playing") {
      // A seat that expires does so after the last tick.
      const ticked = effect === "time" && world === before && world.tick > tick && model.people.length === people;
      checkShips(model, world, ticked);
      checkOwners(world, ticked);
    }
    model.phase = room.state.phase;
    model.note(model.phase);
  };
}
