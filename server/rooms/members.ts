import type { Team } from "../../shared/content/sides.ts";
import { distinctName } from "../../shared/core/player-names.ts";
import { lobbyMode, MAX_SEATS } from "../../shared/modes/registry.ts";
import { MAX_SPECTATORS } from "../../shared/protocol/lobby/lobby.ts";
import type { Refusal } from "../../shared/sim/world/refusal.ts";
import { TokenBucket } from "../limits/token-bucket.ts";
import { type LobbyState, MemberState } from "./lobby-state.ts";

const MAX_ON_TEAM = MAX_SEATS / 2;
/** Taking a seat in a match brings a new ship, with its shield and its embers, so it cannot be done over and over. */
const SEATINGS_AT_ONCE = 2;
const SECONDS_PER_SEATING = 30;

/** Who is in a room, in which seat, and who is its host. */
export class Members {
  readonly #state: LobbyState;
  readonly #seatings = new WeakMap<MemberState, TokenBucket>();
  #hostAwayFor = 0;

  constructor(state: LobbyState) {
    this.#state = state;
  }

  get players(): MemberState[] {
    return this.#state.members.filter((member) => !member.spectator);
  }

  find(id: string): MemberState | undefined {
    return this.#state.members.find((member) => member.id === id);
  }

  /** Why one more cannot come in, to play or to watch. */
  obstacle(spectator: boolean): "full" | "packed" | null {
    const players = this.players.length;
    if (!spectator && players < lobbyMode(this.#state.settings.mode).seats) return null;
    if (this.#state.members.length - players >= MAX_SPECTATORS) return "packed";
    return spectator ? null : "full";
  }

  add(id: string, wantedName: string, spectator: boolean, shipNames: readonly string[]): MemberState {
    const state = this.#state;
    const name = distinctName(wantedName, [...state.members.map((member) => member.name), ...shipNames]);
    const member = new MemberState({ id, name, spectator, team: this.#smallerTeam() });
    state.members.push(member);
    if (state.access !== "quick" && state.host === "") state.host = id;
    return member;
  }

  remove(member: MemberState): void {
    const state = this.#state;
    state.members.splice(state.members.indexOf(member), 1);
    if (state.host === member.id) this.#handOver((this.#successor() ?? state.members[0])?.id ?? "");
  }

  /** Replaces a host who has been away for too long. True if it did. */
  watchHost(seconds: number, patience: number): boolean {
    const away = this.#state.host !== "" && !this.find(this.#state.host)?.connected;
    this.#hostAwayFor = away ? this.#hostAwayFor + seconds : 0;
    const successor = this.#hostAwayFor > patience && this.#successor();
    if (successor) this.#handOver(successor.id);
    return Boolean(successor);
  }

  setTeam(member: MemberState, team: Team): Refusal {
    if (member.team !== team && this.#countOn(team) >= MAX_ON_TEAM) return "That team is full.";
    member.team = team;
    return null;
  }

  setSpectator(member: MemberState, spectator: boolean): Refusal {
    if (member.spectator === spectator) return null;
    if (this.obstacle(spectator)) return spectator ? "There is no room for another spectator." : "Every seat is taken.";
    if (!spectator && !this.#maySit(member)) return "You have only just left your seat: wait a little.";
    member.team = this.#smallerTeam();
    member.spectator = spectator;
    member.ready = false;
    return null;
  }

  #maySit(member: MemberState): boolean {
    if (this.#state.phase !== "playing") return true;
    const seatings = this.#seatings.get(member) ?? new TokenBucket(SEATINGS_AT_ONCE, 1 / SECONDS_PER_SEATING);
    this.#seatings.set(member, seatings);
    return seatings.take();
  }

  #successor(): MemberState | undefined {
    return [...this.players, ...this.#state.members].find((member) => member.connected);
  }

  #handOver(id: string): void {
    this.#state.host = id;
    this.#hostAwayFor = 0;
  }

  #countOn(team: Team): number {
    return this.players.filter((member) => member.team === team).length;
  }

  #smallerTeam(): Team {
    return this.#countOn(2) < this.#countOn(1) ? 2 : 1;
  }
}
