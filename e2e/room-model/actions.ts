// What people do to a room. Each action predicts the room's answer from the model, and then updates the model.
import * as fc from "fast-check";
import { expect, vi } from "vitest";
import { DIFFICULTIES } from "../../shared/content/bots.ts";
import { TICK_RATE } from "../../shared/core/time.ts";
import { pointAlong } from "../../shared/core/vector.ts";
import { lobbyMode, MODE_COMMANDS, MODE_IDS } from "../../shared/modes/registry.ts";
import { MAX_SPECTATORS } from "../../shared/protocol/lobby/lobby.ts";
import type { LobbyRequest } from "../../shared/protocol/lobby/requests.ts";
import { dealDamage, kill } from "../../shared/sim/lifecycle/damage.ts";
import { sourceOf } from "../../shared/sim/shots/fire-weapons.ts";
import { settle } from "./memory-room.ts";
import { IDLE_SECONDS, type Model, memberOf, type Person, playersOf, shipOf, TIMERS } from "./model.ts";

/** `Flint` is also a bot's name. */
const NAMES = ["Ada", "Bo", "Cy", "Flint"];
/** Enough for the shortened match of any mode. */
const MAX_MATCH_TICKS = 60 * TICK_RATE;

const pick = <T>(items: readonly T[], index: number): T | undefined => items[index % items.length];
const connected = ({ people }: Model) => people.filter(({ droppedAt }) => droppedAt === null);
const isHost = (model: Model, person: Person) => model.real.room.state.host === person.client.sessionId;
const forget = (model: Model, person: Person) => model.people.splice(model.people.indexOf(person), 1);

function hasPlace(model: Model, spectator: boolean): boolean {
  const players = playersOf(model).length;
  return spectator ? model.people.length - players < MAX_SPECTATORS : players < lobbyMode(model.mode).seats;
}

export async function join(model: Model, name: string, spectate: boolean): Promise<Person | undefined> {
  const profileId = `profile ${model.joins++}`;
  const joining = model.real.join({ name, spectate, profileId });
  if (model.locked) {
    model.note("a locked join");
    return void (await expect(joining).rejects.toThrow("locked"));
  }
  if (!hasPlace(model, spectate)) {
    model.note("a refused join");
    return void (await expect(joining).rejects.toThrow(/full|packed/));
  }
  const client = await joining;
  model.real.acknowledge(client);
  model.people.push({ client, profileId, spectator: spectate, token: client.reconnectionToken, droppedAt: null });
  return model.people.at(-1);
}

async function leave(model: Model, person: Person): Promise<void> {
  model.real.leave(person.client);
  forget(model, person);
  await settle();
}

export async function wait(model: Model, ms: number): Promise<void> {
  vi.advanceTimersByTime(ms);
  await settle();
  const expired = ({ droppedAt }: Person) => droppedAt !== null && Date.now() - droppedAt >= TIMERS.reconnect * 1000;
  if (model.people.some(expired)) model.note("an expired seat");
  model.people = model.people.filter((person) => !expired(person));
}

function drop(model: Model, person: Person): void {
  model.real.drop(person.client);
  person.droppedAt = Date.now();
}

/** Whether the model allows a request. Undefined where that depends on something that the model doesn't track. */
function isAllowed(model: Model, person: Person, request: LobbyRequest): boolean | undefined {
  const betweenMatches = model.phase !== "playing";
  const host = isHost(model, person);
  switch (request.type) {
    case "ready":
      return betweenMatches && !person.spectator;
    case "team":
      return (betweenMatches || request.team === model.real.room.state.shortTeam) && undefined;
    case "shuffle":
      return host && betweenMatches && undefined;
    case "vote":
      return false;
    case "spectate":
      if (request.spectator === person.spectator) return true;
      return hasPlace(model, request.spectator) && (request.spectator || betweenMatches || undefined);
    case "pause":
      return !request.paused || (model.access === "private" && !betweenMatches && model.people.length === 1);
    case "configure":
      return host && betweenMatches && playersOf(model).length <= lobbyMode(request.settings.mode ?? model.mode).seats;
    case "access":
    case "lock":
      return host;
    default:
      return host && betweenMatches;
  }
}

function ask(model: Model, person: Person, request: LobbyRequest): void {
  const allowed = isAllowed(model, person, request);
  const refusal = model.real.request(person.client, "lobby", request);
  if (allowed !== undefined) expect(refusal === null, `${request.type}: ${refusal}`).toBe(allowed);
  if (refusal !== null) return;
  if (request.type === "spectate") person.spectator = request.spectator;
  if (request.type === "lock") model.locked = request.locked;
  if (request.type === "access") model.access = request.access;
  if (request.type === "configure") model.mode = request.settings.mode ?? model.mode;
}

/**
 * What an action may do to the ships that stay. `nothing`: no score and no embers change. `quit`: one ship may get one
 * kill. `play`: anything. `time`: anything, and the match has ticked unless it is paused.
 */
export type Effect = "nothing" | "quit" | "play" | "time";

export interface Action {
  effect: Effect;
  run(model: Model): unknown;
  toString(): string;
}

/** `who` picks one of the connected people. 0 picks the host, if they are connected. */
function action<T>(
  name: string,
  effect: Effect,
  details: fc.Arbitrary<T>,
  run: (model: Model, person: Person, details: T) => unknown,
) {
  return fc.tuple(fc.oneof(fc.constant(0), fc.nat(23)), details).map(
    ([who, value]): Action => ({
      effect,
      run(model) {
        const people = connected(model);
        const person = (who === 0 && people.find((each) => isHost(model, each))) || pick(people, who);
        return person && run(model, person, value);
      },
      toString: () => `${name}(${who}, ${JSON.stringify(value)})`,
    }),
  );
}

const none = fc.constant(null);
const request = (type: string, fields = {}) =>
  fc.record({ type: fc.constant(type), ...fields }) as fc.Arbitrary<LobbyRequest>;

export const SETTINGS = {
  teams: fc.boolean(),
  fillTo: fc.constantFrom(0, 0, 5, 5, 16),
  difficulty: fc.constantFrom(...DIFFICULTIES),
};

const joins = action(
  "join",
  "nothing",
  fc.tuple(fc.constantFrom(...NAMES), fc.constantFrom(false, false, true)),
  (model, _, details) => join(model, ...details),
);

const crowdJoins = action("crowd joins", "nothing", fc.boolean(), async (model, _, spectate) => {
  for (let count = 0; count < 9; count++) await join(model, "Pilot", spectate);
});

const leaves = action("leave", "quit", none, (model, person) => connected(model).length > 1 && leave(model, person));

const rejoins = action("rejoin", "quit", none, async (model, person) => {
  const { name } = memberOf(model, person);
  const before = shipOf(model, person);
  if (!before || model.phase !== "playing" || connected(model).length === 1 || model.locked) return;
  await leave(model, person);
  const after = shipOf(model, (await join(model, name, false))!)!;
  expect(after.embers, "embers after rejoining").toBeLessThanOrEqual(before.embers);
  model.note("a rejoin");
});

const drops = action("drop", "nothing", none, (model, person) => connected(model).length > 1 && drop(model, person));

const handshake = fc.constantFrom("finished", "finished", "token lost", "acknowledgement lost");
const returns = action("return", "nothing", fc.tuple(fc.nat(7), handshake), async (model, _, [index, outcome]) => {
  const person = pick(
    model.people.filter(({ droppedAt }) => droppedAt !== null),
    index,
  );
  if (!person) return;
  const { token, retiredToken } = person;
  const ship = shipOf(model, person);
  if (retiredToken) expect(await model.real.reconnect(retiredToken), "a retired token").toBeNull();
  person.client = (await model.real.reconnect(token))!;
  expect(person.client?.reconnectionToken, "a new token").toSatisfy((issued) => issued && issued !== token);
  expect(shipOf(model, person)?.id).toBe(ship?.id);
  if (outcome !== "token lost") person.token = person.client.reconnectionToken;
  model.note(`a return: ${outcome}`);
  if (outcome !== "finished") return drop(model, person);
  model.real.acknowledge(person.client);
  Object.assign(person, { droppedAt: null, retiredToken: token });
});

async function expectKicked(model: Model, { token, profileId }: Person, reason: string): Promise<void> {
  model.people = model.people.filter((each) => each.profileId !== profileId);
  await settle();
  expect(await model.real.reconnect(token), "a kicked member's token").toBeNull();
  await expect(model.real.join({ profileId }), "a kicked member's profile").rejects.toThrow(reason);
}

const kicks = action("kick", "nothing", fc.nat(23), async (model, person, index) => {
  const target = pick(model.people, index)!;
  const allowed = isHost(model, person) && target !== person;
  const refusal = model.real.request(person.client, "lobby", { type: "kick", member: target.client.sessionId });
  expect(refusal === null).toBe(allowed);
  if (allowed) await expectKicked(model, target, "kicked");
});

const votes = action("vote to kick", "nothing", fc.nat(23), async (model, person, index) => {
  const target = pick(model.people, index)!;
  const voters = connected(model).filter((each) => each !== target && (each === person || !memberOf(model, each).idle));
  const refusal = model.real.request(person.client, "lobby", { type: "start-vote", member: target.client.sessionId });
  if (refusal?.includes("just now")) return;
  expect(refusal === null).toBe(model.access === "quick" && target !== person && voters.length >= 2);
  if (refusal) return;
  for (const { client } of voters) model.real.request(client, "lobby", { type: "vote", yes: true });
  await expectKicked(model, target, "voted-out");
});

const reports = action("report", "nothing", fc.nat(23), (model, person, index) =>
  model.real.request(person.client, "lobby", {
    type: "report",
    member: pick(model.people, index)!.client.sessionId,
    reason: "Cheating",
  }),
);

const idles = action("idle, and perhaps return", "time", fc.boolean(), async (model, person, comesBack) => {
  const ship = shipOf(model, person);
  const { match } = model.real.room;
  if (!ship || model.phase !== "playing") return;
  for (let step = 0; step < 2; step++) {
    for (const other of model.people) if (other !== person) model.real.touch(other.client);
    await wait(model, 1000 * (IDLE_SECONDS / 2 + 0.1));
  }
  person.spectator = memberOf(model, person).spectator;
  model.hadIdlePlayer ||= person.spectator;
  if (model.real.room.state.phase !== "playing" || model.real.room.match !== match) return;
  expect(person.spectator, "moved to watching").toBe(model.access !== "private");
  if (!person.spectator) return;
  model.note("an idle player");
  if (!comesBack) return;
  expect(model.real.request(person.client, "lobby", { type: "spectate", spectator: false })).toBeNull();
  person.spectator = false;
  expect(shipOf(model, person)).toMatchObject({ kills: ship.kills, deaths: ship.deaths });
  await wait(model, 50);
});

const spectates = action("ask", "quit", request("spectate", { spectator: fc.boolean() }), ask);

const CONFIGURE = request("configure", {
  settings: fc.record({ mode: fc.constantFrom(...MODE_IDS), ...SETTINGS }, { requiredKeys: [] }),
});
const configures = action("ask", "nothing", CONFIGURE, ask);

const asks = action(
  "ask",
  "nothing",
  fc.oneof(
    request("ready", { ready: fc.boolean() }),
    request("team", { team: fc.constantFrom(1, 2) }),
    request("pause", { paused: fc.boolean() }),
    request("access", { access: fc.constantFrom("public", "private") }),
    request("start"),
    request("gather"),
    request("lock", { locked: fc.constantFrom(true, false, false) }),
    request("shuffle"),
    request("vote", { yes: fc.boolean() }),
  ),
  ask,
);

const allReady = action("all ready", "nothing", none, (model) => {
  for (const person of connected(model)) ask(model, person, { type: "ready", ready: true });
});

const allBuild = action("all build", "play", none, (model) => {
  for (const person of connected(model)) {
    const ship = shipOf(model, person);
    for (let angle = 0; ship && angle < 6; angle++)
      model.real.request(person.client, "command", { type: "build", kind: "basic", ...pointAlong(ship, angle, 130) });
  }
});

const sells = action("sell", "play", fc.nat(7), (model, person, index) => {
  const turret = pick(model.real.room.match?.world.turrets ?? [], index);
  if (!turret) return;
  const allowed = model.phase === "playing" && turret.owner === shipOf(model, person)?.id;
  expect(model.real.request(person.client, "command", { type: "sell", turret: turret.id }) === null).toBe(allowed);
});

const commands = action("command", "play", fc.constantFrom(...MODE_COMMANDS.keys()), (model, person, name) =>
  model.real.request(person.client, "command", { type: "mode", name }),
);

const hitsAll = action("hit every enemy", "time", fc.constantFrom(1, 1, 1000), (model, person, damage) => {
  const attacker = shipOf(model, person);
  const world = model.real.room.match?.world;
  for (const victim of world?.ships ?? []) {
    if (!attacker || victim.side === attacker.side) continue;
    victim.shielded = false;
    dealDamage(world, victim, damage, sourceOf(attacker).killer);
  }
  return wait(model, 50);
});

const waits = action("wait", "time", fc.constantFrom(50, 150, 150, 450), (model, _, ms) => wait(model, ms));

function finishMatch(model: Model): Promise<void> {
  const { match, state } = model.real.room;
  const idle = model.phase !== "playing" || state.paused;
  for (let tick = 0; !idle && tick < MAX_MATCH_TICKS && !match.world.mode.status.over; tick++) {
    // Only the mode runs, because a whole match of physics and bots would take too long.
    const { world } = match;
    world.tick++;
    world.warnings = [];
    for (const creature of world.creatures) kill(world, creature, null);
    world.mode.update(world);
    world.events = [];
  }
  return wait(model, 50);
}

const finishes = action("finish the match", "time", none, finishMatch);

const playsOn = action(
  "finish, configure and send every command",
  "time",
  fc.option(CONFIGURE, { freq: 2 }),
  async (model, person, configure) => {
    await finishMatch(model);
    if (!model.people.includes(person)) return;
    model.phase = model.real.room.state.phase;
    if (configure) ask(model, person, configure);
    for (const name of MODE_COMMANDS.keys()) model.real.request(person.client, "command", { type: "mode", name });
    await wait(model, 50);
  },
);

const starts = action("ask", "nothing", request("start"), ask);

/** Single actions, and short sequences that chance alone would seldom produce. */
const SEQUENCES = [
  ...[
    joins,
    crowdJoins,
    leaves,
    drops,
    returns,
    kicks,
    votes,
    reports,
    idles,
    spectates,
    configures,
    asks,
    asks,
    sells,
    commands,
    waits,
    finishes,
    playsOn,
  ].map((each) => [each]),
  [starts, waits],
  [allReady, waits],
  [drops, returns, returns],
  [allBuild, rejoins],
  [allBuild, fc.oneof(leaves, kicks, spectates), waits],
  [hitsAll, joins],
  [joins, votes],
  [action("ask", "nothing", request("lock", { locked: fc.constant(true) }), ask), joins],
  [crowdJoins, leaves, leaves, leaves, action("ask", "nothing", request("team", { team: fc.constantFrom(1, 2) }), ask)],
  [hitsAll, fc.oneof(leaves, kicks, drops, spectates)],
];

export const ACTIONS = fc
  .array(fc.oneof(...SEQUENCES.map((sequence) => fc.tuple(...sequence))), { maxLength: 30, size: "max" })
  .map((sequences): Action[] => sequences.flat());
