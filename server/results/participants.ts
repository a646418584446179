import { TICK_RATE, ticks } from "../../shared/core/time.ts";
import type { LeaveReason } from "../../shared/match/rules.ts";
import { modeOf } from "../../shared/modes/registry.ts";
import { partsOf } from "../../shared/sim/weapons/weapon.ts";
import type { Ship } from "../../shared/sim/world/actors.ts";
import type { World } from "../../shared/sim/world/world.ts";
import type { ShipResult } from "../storage/queries/finished-match.ts";

/** Someone who joins in the second half of a match is rated only after playing for this long. */
const MIN_RATED_SECONDS = 30;
/** Leaving this soon, before anyone has scored, declines the match. Quick play starts one without asking. */
const DECLINE_SECONDS = 5;
/** Past this, the leaver who stayed for the shortest time is forgotten. */
const MAX_LEAVERS = 200;

interface Human {
  ship: Ship;
  profileId: string | null;
  joinedTick: number;
  /** False for one who declined the match, or was disconnected for all of it. */
  played: boolean;
  /** With their rank at that moment. */
  departure?: { tick: number; reason: LeaveReason; rank: number };
}

/** Follows who plays in a match, and when, and works out their results. */
export class Participants {
  /** The most ships that there have been at once. */
  teamSize = 0;
  readonly #world: World;
  readonly #humans = new Map<number, Human>();
  /** In the order that they left. */
  #leavers: Required<Human>[] = [];
  /** Kept, because a win stands if the match goes on after it. */
  readonly #winners = new Set<number>();

  constructor(world: World) {
    this.#world = world;
  }

  get isEmpty(): boolean {
    return this.#humans.size === 0;
  }

  get profileCount(): number {
    return new Set([...this.#humans.values(), ...this.#leavers].flatMap(({ profileId }) => profileId ?? [])).size;
  }

  join(ship: Ship, profileId: string | null): void {
    this.#humans.set(ship.id, { ship, profileId, joinedTick: this.#world.tick, played: false });
  }

  markConnected(shipId: number): void {
    const human = this.#humans.get(shipId);
    if (human) human.played = true;
  }

  /** The pilot of a ship that left has this one now. They get one result, for both. */
  resume(earlier: Ship, ship: Ship): void {
    const leaver = this.#leavers.find((each) => each.ship === earlier);
    const human = this.#humans.get(ship.id);
    if (leaver && human) human.joinedTick = leaver.joinedTick;
    this.#leavers = this.#leavers.filter((each) => each !== leaver);
  }

  /** Call while the ship is still in the world. */
  leave(shipId: number, reason: LeaveReason): void {
    const human = this.#humans.get(shipId);
    if (!human) return;
    this.#humans.delete(shipId);
    const { tick, ships, mode } = this.#world;
    const hasBegun = ships.some((ship) => modeOf(mode.status).score(ship) > 0);
    if (!hasBegun && tick - human.joinedTick < ticks(DECLINE_SECONDS)) human.played = false;
    this.#leavers.push({ ...human, departure: { tick, reason, rank: this.#rank(human.ship) } });
    if (this.#leavers.length <= MAX_LEAVERS) return;
    const stay = ({ departure, joinedTick }: Required<Human>): number => departure.tick - joinedTick;
    const shortest = Math.min(...this.#leavers.map(stay));
    this.#leavers.splice(
      this.#leavers.findIndex((leaver) => stay(leaver) === shortest),
      1,
    );
  }

  /** `againstEachOther` is false in a mode where all the ships win or lose together. */
  results(againstEachOther: boolean): ShipResult[] {
    const { ships, mode, tick } = this.#world;
    const winners = ships.filter(({ side }) => mode.status.over && modeOf(mode.status).hasWon(mode.status, side));
    const beatSomeone = winners.length < ships.length || (ships.length === 1 && this.#leavers.length > 0);
    if (beatSomeone || !againstEachOther) for (const { id } of winners) this.#winners.add(id);

    const stayers = ships.map((ship) => {
      const allies = ships.filter(({ side }) => side === ship.side);
      const place = winners.includes(ship) ? 0 : Math.min(...allies.map((ally) => this.#rank(ally)));
      const human = this.#humans.get(ship.id) ?? { ship, profileId: null, joinedTick: 0, played: true };
      return this.#result(human, tick, this.#rank(ship), place);
    });
    const leavers = this.#leavers.toReversed().map((leaver, index) => {
      const { tick: leftTick, reason, rank: rankThen } = leaver.departure;
      const rank = ships.length + 1 + index;
      // Quitting loses to everyone who stayed longer. A kicked player stays ahead of those that they were ahead of, so
      // a host gains nothing by removing the leader.
      return this.#result(leaver, leftTick, rank, reason === "removed" ? rankThen - 1.5 : rank);
    });
    return [...stayers, ...leavers];
  }

  #rank(ship: Ship): number {
    const { score } = modeOf(this.#world.mode.status);
    return 1 + this.#world.ships.filter((other) => score(other) > score(ship)).length;
  }

  #result(
    { ship, profileId, joinedTick, played, departure }: Human,
    leftTick: number,
    rank: number,
    place: number,
  ): ShipResult {
    const { id, name, bot, side, kills, deaths } = ship;
    const [joinedAt, leftAt] = [joinedTick / TICK_RATE, leftTick / TICK_RATE];
    const isRated = joinedTick <= this.#world.tick / 2 || leftAt - joinedAt >= MIN_RATED_SECONDS;
    return {
      ...{ ship: id, profileId, name, bot, side, kills, deaths, rank, joinedAt, leftAt },
      parts: partsOf(ship.weapon),
      won: this.#winners.has(id),
      left: departure !== undefined,
      place: played && isRated ? place : null,
    };
  }
}
