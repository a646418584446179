// Playing a match, and letting time pass.
import * as fc from "fast-check";
import { expect, vi } from "vitest";
import { TICK_RATE } from "../../shared/core/time.ts";
import { pointAlong } from "../../shared/core/vector.ts";
import { MODE_COMMANDS } from "../../shared/modes/registry.ts";
import { dealDamage, kill } from "../../shared/sim/lifecycle/damage.ts";
import { sourceOf } from "../../shared/sim/shots/fire-weapons.ts";
import { action, none } from "./action.ts";
import { ask, CONFIGURE } from "./lobby-actions.ts";
import { settle } from "./memory-room.ts";
import { connected, IDLE_SECONDS, type Model, memberOf, type Person, pick, shipOf, TIMERS } from "./model.ts";

/** Enough for the shortened match of any mode. */
const MAX_MATCH_TICKS = 60 * TICK_RATE;

export async function wait(model: Model, ms: number): Promise<void> {
  vi.advanceTimersByTime(ms);
  await settle();
  const expired = ({ droppedAt }: Person) => droppedAt !== null && Date.now() - droppedAt >= TIMERS.reconnect * 1000;
  if (model.people.some(expired)) model.note("an expired seat");
  model.people = model.people.filter((person) => !expired(person));
}

export const idles = action("idle, and perhaps return", "time", fc.boolean(), async (model, person, comesBack) => {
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

export const allBuild = action("all build", "play", none, (model) => {
  for (const person of connected(model)) {
    const ship = shipOf(model, person);
    for (let angle = 0; ship && angle < 6; angle++)
      model.real.request(person.client, "command", { type: "build", kind: "basic", ...pointAlong(ship, angle, 130) });
  }
});

export const sells = action("sell", "play", fc.nat(7), (model, person, index) => {
  const turret = pick(model.real.room.match?.world.turrets ?? [], index);
  if (!turret) return;
  const allowed = model.phase === "playing" && turret.owner === shipOf(model, person)?.id;
  expect(model.real.request(person.client, "command", { type: "sell", turret: turret.id }) === null).toBe(allowed);
});

export const commands = action("command", "play", fc.constantFrom(...MODE_COMMANDS.keys()), (model, person, name) =>
  model.real.request(person.client, "command", { type: "mode", name }),
);

export const hitsAll = action("hit every enemy", "time", fc.constantFrom(1, 1, 1000), (model, person, damage) => {
  const attacker = shipOf(model, person);
  const world = model.real.room.match?.world;
  for (const victim of world?.ships ?? []) {
    if (!attacker || victim.side === attacker.side) continue;
    victim.shielded = false;
    dealDamage(world, victim, damage, sourceOf(attacker).killer);
  }
  return wait(model, 50);
});

export const waits = action("wait", "time", fc.constantFrom(50, 150, 150, 450), (model, _, ms) => wait(model, ms));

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

export const finishes = action("finish the match", "time", none, finishMatch);

export const playsOn = action(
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
