import type { Team } from "../../shared/content/sides.ts";
import { distinctName } from "../../shared/core/player-names.ts";
import { MAX_SPECTATORS } from "../../shared/protocol/lobby/lobby.ts";
import type { Refusal } from "../../shared/sim/world/refusal.ts";
import { RateLimiter } from "../limits/rate-limiter.ts";
import { type LobbyState, MemberState } from "./lobby-state.ts";

/** Going from spectator to player gives a new ship, with its shield and embers, so it is rate limited. */
const TAKE_SEAT_BURST = 2;
const TAKE_SEAT_INTERVAL_SECONDS = 30;

/** How many of those who left can still be reported. */
const MAX_DEPARTED = 50;

/** A room's players and spectators, their teams, and its host. */
export class Members {
  readonly #state: LobbyState;
  readonly #takeSeatLimiter = new RateLimiter(TAKE_SEAT_BURST, 1 / TAKE_SEAT_INTERVAL_SECONDS);
  #departed: MemberState[] = [];
  #hostAbsentSeconds = 0;

  constructor(state: LobbyState) {
    this.#state = state;
  }

  get players(): MemberState[] {
    return this.#state.members.filter((member) => !member.spectator);
  }

  find(id: string): MemberState | undefined {
    return this.#state.members.find((member) => member.id === id);
  }

  findEvenIfLeft(id: string): MemberState | undefined {
    return this.find(id) ?? this.#departed.find((member) => member.id === id);
  }

  /** Why another player or spectator can't join, or null if they can. */
  joinRejection(spectator: boolean): "full" | "packed" | null {
    const players = this.players.length;
    if (!spectator && players < this.#state.seats) return null;
    if (this.#state.members.length - players >= MAX_SPECTATORS) return "packed";
    return spectator ? null : "full";
  }

  add(id: string, requestedName: string, spectator: boolean, shipNames: readonly string[]): MemberState {
    const state = this.#state;
    const name = distinctName(requestedName, [...state.members.map((member) => member.name), ...shipNames]);
    const member = new MemberState({ id, name, spectator, team: this.#smallerTeam() });
    state.members.push(member);
    if (state.access !== "quick" && state.host === "") state.host = id;
    return member;
  }

  remove(member: MemberState): void {
    const state = this.#state;
    state.members.splice(state.members.indexOf(member), 1);
    this.#departed = [...this.#departed, member].slice(-MAX_DEPARTED);
    if (state.host === member.id) this.setHost((this.#nextHost() ?? state.members[0])?.id ?? "");
  }

  /** Replaces a host who has been disconnected for longer than the timeout. Returns true if it did. */
  replaceAbsentHost(dt: number, timeoutSeconds: number): boolean {
    const absent = this.#state.host !== "" && !this.find(this.#state.host)?.connected;
    this.#hostAbsentSeconds = absent ? this.#hostAbsentSeconds + dt : 0;
    const nextHost = this.#hostAbsentSeconds > timeoutSeconds && this.#nextHost();
    if (nextHost) this.setHost(nextHost.id);
    return Boolean(nextHost);
  }

  setHost(id: string): void {
    this.#state.host = id;
    this.#hostAbsentSeconds = 0;
  }

  /** False if the room has no place for them. Idle players may exceed the limit on spectators by a full match. */
  moveToWatching(member: MemberState): boolean {
    if (this.#state.members.length - this.players.length >= MAX_SPECTATORS + this.#state.seats) return false;
    member.assign({ spectator: true, idle: true, ready: false });
    return true;
  }

  /** The team with at least two players fewer than the other, or 0. */
  get shortTeam(): Team | 0 {
    return Math.abs(this.#teamSize(1) - this.#teamSize(2)) >= 2 ? this.#smallerTeam() : 0;
  }

  setTeam(member: MemberState, team: Team): Refusal {
    if (member.team !== team && this.#teamSize(team) >= this.#maxTeamSize) return "team-full";
    member.team = team;
    return null;
  }

  setSpectator(member: MemberState, spectator: boolean): Refusal {
    if (member.spectator === spectator) return null;
    if (this.joinRejection(spectator)) return spectator ? "spectators-full" : "seats-full";
    if (!spectator && !member.idle && !this.#tryTakeSeat(member)) return "just-left-seat";
    // An idle player returns to their own team, where a bot has their seat.
    const keepsTeam = member.idle && this.#teamSize(member.team) < this.#maxTeamSize;
    member.assign({ team: keepsTeam ? member.team : this.#smallerTeam(), spectator, idle: false, ready: false });
    return null;
  }

  #tryTakeSeat(member: MemberState): boolean {
    return this.#state.phase !== "playing" || this.#takeSeatLimiter.take(member.id);
  }

  #nextHost(): MemberState | undefined {
    return [...this.players, ...this.#state.members].find((member) => member.connected);
  }

  get #maxTeamSize(): number {
    return Math.ceil(this.#state.seats / 2);
  }

  #teamSize(team: Team): number {
    return this.players.filter((member) => member.team === team).length;
  }

  #smallerTeam(): Team {
    return this.#teamSize(2) < this.#teamSize(1) ? 2 : 1;
  }
}
