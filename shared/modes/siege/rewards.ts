import { CREATURES } from "../../content/creatures.ts";
import { SIEGE_EMBERS } from "../../content/modes/siege.ts";
import { CAVERN } from "../../content/sides.ts";
import { clamp, distance } from "../../core/vector.ts";
import type { Actor, Ship } from "../../sim/world/actors.ts";
import type { Killer } from "../../sim/world/entity-states.ts";
import { emitCue, shipById, type World } from "../../sim/world/world.ts";
import { otherTeam, shipsOf } from "./teams.ts";

/** Pays embers for deaths, and keeps each ship's streak of kills. */
export class Rewards {
  private readonly streaks = new WeakMap<Ship, number>();
  /** The fraction of an ember that each ship is still owed. */
  private readonly remainders = new WeakMap<Ship, number>();

  bountyOn(ship: Ship): number {
    const { streak, perKill, max } = SIEGE_EMBERS.bounty;
    return clamp(((this.streaks.get(ship) ?? 0) - streak + 1) * perKill, 0, max);
  }

  onDeath(world: World, victim: Actor, killer: Killer | null): void {
    const credited = shipById(world, killer?.ship ?? 0);
    const team = victim.side === CAVERN ? credited?.side : otherTeam(victim.side);
    const sharers = (team ? shipsOf(world, team) : []).filter(
      (ship) => ship === credited || (ship.alive && distance(ship, victim) <= SIEGE_EMBERS.shareDistance),
    );
    for (const ship of sharers) this.pay(world, ship, this.worthOf(victim) / sharers.length);
    if (victim.actorType !== "ship") return;
    if (credited && this.bountyOn(victim) > 0) emitCue(world, "bounty", victim, credited.id);
    this.streaks.delete(victim);
    if (credited?.alive) this.streaks.set(credited, (this.streaks.get(credited) ?? 0) + 1);
  }

  private worthOf(victim: Actor): number {
    if (victim.actorType === "ship") return SIEGE_EMBERS.ship + this.bountyOn(victim);
    if (victim.actorType === "creature") return CREATURES[victim.kind].embers * SIEGE_EMBERS.creatureShare;
    return victim.kind === "lane-sentry" ? SIEGE_EMBERS.sentry : SIEGE_EMBERS.turret;
  }

  private pay(world: World, ship: Ship, embers: number): void {
    const owed = embers + (this.remainders.get(ship) ?? 0);
    ship.embers += Math.floor(owed);
    this.remainders.set(ship, owed % 1);
    if (owed >= 1 && ship.alive) emitCue(world, "embers", ship, ship.id);
  }
}
