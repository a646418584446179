// Requests to the lobby.
import * as fc from "fast-check";
import { expect } from "vitest";
import { DIFFICULTIES } from "../../shared/content/bots.ts";
import { lobbyMode, MODE_IDS } from "../../shared/modes/registry.ts";
import type { LobbyRequest } from "../../shared/protocol/lobby/requests.ts";
import { action, none } from "./action.ts";
import { connected, hasPlace, isHost, type Model, type Person, playersOf } from "./model.ts";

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

export function ask(model: Model, person: Person, request: LobbyRequest): void {
  const allowed = isAllowed(model, person, request);
  const refusal = model.real.request(person.client, "lobby", request);
  if (allowed !== undefined) expect(refusal === null, `${request.type}: ${refusal}`).toBe(allowed);
  if (refusal !== null) return;
  if (request.type === "spectate") person.spectator = request.spectator;
  if (request.type === "lock") model.locked = request.locked;
  if (request.type === "access") model.access = request.access;
  if (request.type === "configure") model.mode = request.settings.mode ?? model.mode;
}

const request = (type: string, fields = {}) =>
  fc.record({ type: fc.constant(type), ...fields }) as fc.Arbitrary<LobbyRequest>;

export const SETTINGS = {
  teams: fc.boolean(),
  fillTo: fc.constantFrom(0, 0, 5, 5, 16),
  difficulty: fc.constantFrom(...DIFFICULTIES),
};

export const spectates = action("ask", "quit", request("spectate", { spectator: fc.boolean() }), ask);

export const CONFIGURE = request("configure", {
  settings: fc.record({ mode: fc.constantFrom(...MODE_IDS), ...SETTINGS }, { requiredKeys: [] }),
});
export const configures = action("ask", "nothing", CONFIGURE, ask);

export const asks = action(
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

export const allReady = action("all ready", "nothing", none, (model) => {
  for (const person of connected(model)) ask(model, person, { type: "ready", ready: true });
});

export const starts = action("ask", "nothing", request("start"), ask);

export const locks = action("ask", "nothing", request("lock", { locked: fc.constant(true) }), ask);

export const changesTeam = action("ask", "nothing", request("team", { team: fc.constantFrom(1, 2) }), ask);
