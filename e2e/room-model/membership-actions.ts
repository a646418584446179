// Joining, leaving, reconnecting and being removed.
import * as fc from "fast-check";
import { expect } from "vitest";
import { action, none } from "./action.ts";
import { settle } from "./memory-room.ts";
import { connected, forget, hasPlace, isHost, type Model, memberOf, type Person, pick, shipOf } from "./model.ts";

/** `Flint` is also a bot's name. */
const NAMES = ["Ada", "Bo", "Cy", "Flint"];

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

function drop(model: Model, person: Person): void {
  model.real.drop(person.client);
  person.droppedAt = Date.now();
}

export const joins = action(
  "join",
  "nothing",
  fc.tuple(fc.constantFrom(...NAMES), fc.constantFrom(false, false, true)),
  (model, _, details) => join(model, ...details),
);

export const crowdJoins = action("crowd joins", "nothing", fc.boolean(), async (model, _, spectate) => {
  for (let count = 0; count < 9; count++) await join(model, "Pilot", spectate);
});

export const leaves = action(
  "leave",
  "quit",
  none,
  (model, person) => connected(model).length > 1 && leave(model, person),
);

export const rejoins = action("rejoin", "quit", none, async (model, person) => {
  const { name } = memberOf(model, person);
  const before = shipOf(model, person);
  if (!before || model.phase !== "playing" || connected(model).length === 1 || model.locked) return;
  await leave(model, person);
  const after = shipOf(model, (await join(model, name, false))!)!;
  expect(after.embers, "embers after rejoining").toBeLessThanOrEqual(before.embers);
  model.note("a rejoin");
});

export const drops = action(
  "drop",
  "nothing",
  none,
  (model, person) => connected(model).length > 1 && drop(model, person),
);

const handshake = fc.constantFrom("finished", "finished", "token lost", "acknowledgement lost");
export const returns = action(
  "return",
  "nothing",
  fc.tuple(fc.nat(7), handshake),
  async (model, _, [index, outcome]) => {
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
  },
);

async function expectKicked(model: Model, { token, profileId }: Person, reason: string): Promise<void> {
  model.people = model.people.filter((each) => each.profileId !== profileId);
  await settle();
  expect(await model.real.reconnect(token), "a kicked member's token").toBeNull();
  await expect(model.real.join({ profileId }), "a kicked member's profile").rejects.toThrow(reason);
}

export const kicks = action("kick", "nothing", fc.nat(23), async (model, person, index) => {
  const target = pick(model.people, index)!;
  const allowed = isHost(model, person) && target !== person;
  const refusal = model.real.request(person.client, "lobby", { type: "kick", member: target.client.sessionId });
  expect(refusal === null).toBe(allowed);
  if (allowed) await expectKicked(model, target, "kicked");
});

export const votes = action("vote to kick", "nothing", fc.nat(23), async (model, person, index) => {
  const target = pick(model.people, index)!;
  const voters = connected(model).filter((each) => each !== target && (each === person || !memberOf(model, each).idle));
  const refusal = model.real.request(person.client, "lobby", { type: "start-vote", member: target.client.sessionId });
  if (refusal?.includes("just now")) return;
  expect(refusal === null).toBe(model.access === "quick" && target !== person && voters.length >= 2);
  if (refusal) return;
  for (const { client } of voters) model.real.request(client, "lobby", { type: "vote", yes: true });
  await expectKicked(model, target, "voted-out");
});

export const reports = action("report", "nothing", fc.nat(23), (model, person, index) =>
  model.real.request(person.client, "lobby", {
    type: "report",
    member: pick(model.people, index)!.client.sessionId,
    reason: "Cheating",
  }),
);
