import type { Match } from "../../shared/match/match.ts";
import { MatchHost } from "../replication/match-host.ts";
import type { MemberState } from "./lobby-state.ts";

/** One of a room's matches, and the ships that its members fly in it. */
export class RunningMatch {
  readonly match: Match;
  readonly host: MatchHost;
  readonly round: number;
  readonly #ships = new Map<MemberState, number>();

  constructor(match: Match, round: number) {
    this.match = match;
    this.host = new MatchHost(match);
    this.round = round;
  }

  get shipNames(): string[] {
    return this.match.world.ships.map((ship) => ship.name);
  }

  shipOf(member: MemberState): number {
    return member.spectator ? 0 : (this.#ships.get(member) ?? 0);
  }

  /** Gives each player a ship, and takes away those of the people who went. The results are left as they stand. */
  seat(players: readonly MemberState[]): void {
    if (this.match.world.mode.status.over) return;
    for (const [member, ship] of this.#ships) {
      if (players.includes(member)) continue;
      this.match.leave(ship);
      this.#ships.delete(member);
    }
    for (const member of players) {
      if (!this.#ships.has(member))
        this.#ships.set(member, this.match.join({ name: member.name, team: member.team }).id);
    }
  }
}
