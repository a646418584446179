import type { Match } from "../../shared/match/match.ts";
import { MatchHost } from "../replication/match-host.ts";
import type { MatchRecording } from "../results/match-recording.ts";
import type { MemberState } from "./lobby-state.ts";

/** A match in a room, and which ship each member controls. */
export class RunningMatch {
  readonly match: Match;
  readonly recording: MatchRecording;
  readonly host: MatchHost;
  readonly round: number;
  readonly #ships = new Map<MemberState, number>();

  constructor(recording: MatchRecording, round: number) {
    this.recording = recording;
    this.match = recording.match;
    this.host = new MatchHost(this.match);
    this.round = round;
  }

  get shipNames(): string[] {
    return this.match.world.ships.map((ship) => ship.name);
  }

  shipOf(member: MemberState): number {
    return member.spectator ? 0 : (this.#ships.get(member) ?? 0);
  }

  /** Removes a kicked member's ship. Unlike quitting, this gives nobody a kill. */
  removeKicked(member: MemberState): void {
    const ship = this.#ships.get(member);
    if (!ship || this.match.world.mode.status.over) return;
    this.match.leave(ship, "removed");
    this.#ships.delete(member);
  }

  /**
   * Adds a ship for each new player and removes those of players who left. Does nothing once the match is over, so that
   * the results don't change.
   */
  syncShips(players: readonly MemberState[]): void {
    if (this.match.world.mode.status.over) return;
    for (const [member, ship] of this.#ships) {
      if (players.includes(member)) continue;
      this.match.leave(ship);
      this.#ships.delete(member);
    }
    for (const member of players) {
      if (this.#ships.has(member)) continue;
      const ship = this.match.join({ name: member.name, team: member.team });
      this.#ships.set(member, ship.id);
      this.recording.participants.join(ship, member.profileId || null);
    }
    for (const [member, ship] of this.#ships) if (member.connected) this.recording.participants.markConnected(ship);
  }
}
