import type { Team } from "../../shared/content/sides.ts";
import type { Match } from "../../shared/match/match.ts";
import type { LeaveReason } from "../../shared/match/rules.ts";
import type { Ship } from "../../shared/sim/world/actors.ts";
import { MatchReplicator } from "../replication/match-replicator.ts";
import type { MatchRecording } from "../results/match-recording.ts";
import type { MemberState } from "./lobby-state.ts";

/** What a player takes to their next ship. The mode decides about embers and turrets, as for anyone who rejoins. */
function progressOf(ship: Ship): Partial<Ship> {
  const { kills, deaths, creatureKills, weaponDamage, turretDamage, weapon, offer, offeredFor, choices, rerolls } =
    ship;
  return { kills, deaths, creatureKills, weaponDamage, turretDamage, weapon, offer, offeredFor, choices, rerolls };
}

/** A match in a room, and which ship each member controls. */
export class RunningMatch {
  readonly match: Match;
  readonly recording: MatchRecording;
  readonly replicator: MatchReplicator;
  readonly round: number;
  /** The teams that have lost a player. */
  readonly teamsWithLeavers = new Set<Team>();
  readonly #ships = new Map<MemberState, Ship>();
  readonly #setAside = new WeakMap<MemberState, Ship>();

  constructor(recording: MatchRecording, round: number) {
    this.recording = recording;
    this.match = recording.match;
    this.replicator = new MatchReplicator(this.match);
    this.round = round;
  }

  get shipNames(): string[] {
    return this.match.world.ships.map((ship) => ship.name);
  }

  shipOf(member: MemberState): number {
    return member.spectator ? 0 : (this.#ships.get(member)?.id ?? 0);
  }

  /** Removes a kicked member's ship. Unlike quitting, this gives nobody a kill. */
  removeKicked(member: MemberState): void {
    this.#remove(member, "removed");
  }

  /** Removes a member's ship, and keeps its score and weapon for when they next have a seat in this match. */
  setAside(member: MemberState, reason: LeaveReason): void {
    const ship = this.#ships.get(member);
    if (ship) this.#setAside.set(member, ship);
    this.#remove(member, reason);
  }

  /**
   * Adds a ship for each new player and removes those of players who left. Does nothing once the match is over, so that
   * the results don't change.
   */
  syncShips(players: readonly MemberState[]): void {
    if (this.match.world.mode.status.over) return;
    for (const member of this.#ships.keys()) if (!players.includes(member)) this.#remove(member, "quit");
    for (const member of players) {
      const ship = this.#ships.get(member) ?? this.#add(member);
      ship.name = member.name;
      if (member.connected) this.recording.participants.markConnected(ship.id);
    }
  }

  #add(member: MemberState): Ship {
    const { participants } = this.recording;
    const ship = this.match.join({ name: member.name, person: member.person, team: member.team });
    this.#ships.set(member, ship);
    participants.join(ship, member.profileId || null);
    const earlier = this.#setAside.get(member);
    if (earlier) {
      this.#setAside.delete(member);
      participants.resume(earlier, Object.assign(ship, progressOf(earlier)));
    }
    return ship;
  }

  #remove(member: MemberState, reason: LeaveReason): void {
    const ship = this.#ships.get(member);
    if (!ship || this.match.world.mode.status.over) return;
    this.match.leave(ship.id, reason);
    this.#ships.delete(member);
    this.teamsWithLeavers.add(member.team);
  }
}
