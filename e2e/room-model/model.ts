import { lobbyMode } from "../../shared/modes/registry.ts";
import { type Access, MAX_SPECTATORS, type Phase } from "../../shared/protocol/lobby/lobby.ts";
import type { MemoryClient, MemoryRoom } from "./memory-room.ts";

/** The room's timers, in seconds. */
export const TIMERS = {
  countdown: 0.1,
  results: 0.2,
  reconnect: 0.4,
  absentHost: 0.2,
  autoStart: 0.4,
  vote: 0.2,
  voteCooldown: 0.3,
};
/** Longer than any wait, so that only the action that is about it makes anyone idle. */
export const IDLE_SECONDS = 0.7;

export interface Person {
  client: MemoryClient;
  profileId: string;
  spectator: boolean;
  /** The token that their page has stored, and one that must no longer work. */
  token: string;
  retiredToken?: string;
  /** When their connection dropped, in fake milliseconds. */
  droppedAt: number | null;
}

/** What the test expects of a room, worked out from the actions alone. */
export interface Model {
  real: MemoryRoom;
  /** In join order. */
  people: Person[];
  mode: string;
  access: Access;
  locked: boolean;
  hadIdlePlayer: boolean;
  /** The number of joins so far, which gives each person a profile of their own. */
  joins: number;
  /** The phase after the previous action. */
  phase: Phase;
  /** Counts what has happened in all runs, to show that the actions reach the cases that matter. */
  note(event: string): void;
}

export const playersOf = ({ people }: Model) => people.filter(({ spectator }) => !spectator);

export const memberOf = ({ real }: Model, { client }: Person) =>
  real.room.state.members.find(({ id }) => id === client.sessionId)!;

export const shipOf = (model: Model, person: Person) =>
  model.real.room.match?.world.ships.find(({ id }) => id === memberOf(model, person).ship);

export const pick = <T>(items: readonly T[], index: number): T | undefined => items[index % items.length];
export const connected = ({ people }: Model) => people.filter(({ droppedAt }) => droppedAt === null);
export const isHost = (model: Model, person: Person) => model.real.room.state.host === person.client.sessionId;
export const forget = (model: Model, person: Person) => model.people.splice(model.people.indexOf(person), 1);

export function hasPlace(model: Model, spectator: boolean): boolean {
  const players = playersOf(model).length;
  return spectator ? model.people.length - players < MAX_SPECTATORS : players < lobbyMode(model.mode).seats;
}
