import type { Team } from "../../shared/content/sides.ts";
import { distinctName } from "../../shared/core/player-names.ts";
import { lobbyMode, MAX_SEATS } from "../../shared/modes/registry.ts";
import { MAX_SPECTATORS } from "../../shared/protocol/lobby/lobby.ts";
import type { Refusal } from "../../shared/sim/world/refusal.ts";
import { TokenBucket } from "../limits/token-bucket.ts";
import { type LobbyState, MemberState } from "./lobby-state.ts";

const MAX_TEAM_SIZE = MAX_SEATS / 2;
/** Going from spectator to player gives a new ship, with its shield and embers, so it is rate limited. */
const TAKE_SEAT_BURST = 2;
const TAKE_SEAT_INTERVAL_SECONDS = 30;

/** A room's players and spectators, their teams, and its host. */
export class Members {
  readonly #state: LobbyState;
  readonly #takeSeatLimits = new WeakMap<MemberState, TokenBucket>();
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

  /** Why another player or spectator can't join, or null if they can. */
  joinRejection(spectator: boolean): "full" | "packed" | null {
    const players = this.players.length;
    if (!spectator && players < lobbyMode(this.#state.settings.mode).seats) return null;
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
    if (state.host === member.id) this.#setHost((this.#nextHost() ?? state.members[0])?.id ?? "");
  }

  /** Replaces a host who has been disconnected for longer than the timeout. Returns true if it did. */
  replaceAbsentHost(dt: number, timeoutSeconds: number): boolean {
    const absent = this.#state.host !== "" && !this.find(this.#state.host)?.connected;
    this.#hostAbsentSeconds = absent ? this.#hostAbsentSeconds + dt : 0;
    const nextHost = this.#hostAbsentSeconds > timeoutSeconds && this.#nextHost();
    if (nextHost) this.#setHost(nextHost.id);
    return Boolean(nextHost);
  }

  setTeam(member: MemberState, team: Team): Refusal {
    if (member.team !== team && this.#teamSize(team) >= MAX_TEAM_SIZE) return "That team is full.";
    member.team = team;
    return null;
  }

  setSpectator(member: MemberState, spectator: boolean): Refusal {
    if (member.spectator === spectator) return null;
    if (this.joinRejection(spectator))
      return spectator ? "There is no room for another spectator." : "Every seat is taken.";
    if (!spectator && !this.#tryTakeSeat(member)) return "You have only just left your seat: wait a little.";
    member.team = this.#smallerTeam();
    member.spectator = spectator;
    member.ready = false;
    return null;
  }

  #tryTakeSeat(member: MemberState): boolean {
    if (this.#state.phase !== "playing") return true;
    const rateLimit =
      this.#takeSeatLimits.get(member) ?? new TokenBucket(TAKE_SEAT_BURST, 1 / TAKE_SEAT_INTERVAL_SECONDS);
    this.#takeSeatLimits.set(member, rateLimit);
    return rateLimit.take();
  }

  #nextHost(): MemberState | undefined {
    return [...this.players, ...this.#state.members].find((member) => member.connected);
  }

  #setHost(id: string): void {
    this.#state.host = id;
    this.#hostAbsentSeconds = 0;
  }

  #teamSize(team: Team): number {
    return this.players.filter((member) => member.team === team).length;
  }

  #smallerTeam(): Team {
    return this.#teamSize(2) < this.#teamSize(1) ? 2 : 1;
  }
}
