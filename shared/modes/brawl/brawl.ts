import { CREATURES } from "../../content/creatures.ts";
import { BRAWL } from "../../content/modes/brawl.ts";
import { type Side, TEAMS } from "../../content/sides.ts";
import { ticks } from "../../core/time.ts";
import { distance, type Vec } from "../../core/vector.ts";
import type { ArenaMap } from "../../maps/arena-map.ts";
import type { MatchSettings } from "../../match/match-settings.ts";
import type { TimerOverrides } from "../../match/mode-definition.ts";
import { RecentLeavers } from "../../match/recent-leavers.ts";
import type { LeaveReason, Pilot, Rules } from "../../match/rules.ts";
import { smallerTeam } from "../../match/smaller-team.ts";
import { kill } from "../../sim/lifecycle/damage.ts";
import { safestSpawnPoint } from "../../sim/lifecycle/spawn-points.ts";
import { addShip, removeShip, spawnShip } from "../../sim/lifecycle/spawn-ship.ts";
import { grantChoices, updateOffers } from "../../sim/ships/part-offers.ts";
import { dropEmbers } from "../../sim/ships/pickups.ts";
import { sourceOf } from "../../sim/shots/fire-weapons.ts";
import { transferOwnerlessTurrets } from "../../sim/turrets/ownership.ts";
import type { Actor, Ship } from "../../sim/world/actors.ts";
import type { Killer } from "../../sim/world/entity-states.ts";
import { type BuildRules, emitCue, shipById, type World } from "../../sim/world/world.ts";
import { BRAWL_BOT_STRATEGY } from "./bot-strategy.ts";
import { ItemSpawner } from "./item-spawner.ts";
import { freeSoloSide } from "./side-assignment.ts";
import type { BrawlStatus } from "./status.ts";

export const BRAWL_BUILD_RULES: BuildRules = { turretsPerShip: BRAWL.turretsPerShip, keepPathsClear: false };

export class Brawl implements Rules {
  status: BrawlStatus;
  readonly lethalBats: boolean;
  readonly buildRules = BRAWL_BUILD_RULES;
  readonly botStrategy = BRAWL_BOT_STRATEGY;
  private readonly respawnTicks: number;
  private readonly killTargetGrows: boolean;
  private readonly items: ItemSpawner;
  /** By victim's id: the last enemy ship that damaged it. */
  private readonly lastHits = new Map<number, { by: number; tick: number }>();
  /** By the id of a ship that left: the tick at which the turrets that no teammate took over are destroyed. */
  private readonly ownerlessUntil = new Map<number, number>();
  private readonly leavers = new RecentLeavers(BRAWL.largeMapSeats.max);

  constructor(map: ArenaMap, { teams, lethalBats }: MatchSettings, timers: TimerOverrides) {
    const {
      killTarget = BRAWL.killTarget,
      matchSeconds = BRAWL.matchSeconds,
      respawnSeconds = BRAWL.respawnSeconds,
    } = timers;
    const endsAt = ticks(matchSeconds);
    this.status = { mode: "brawl", over: false, teams, endsAt, killTarget, teamKills: [0, 0], winners: [] };
    this.lethalBats = lethalBats;
    this.respawnTicks = ticks(respawnSeconds);
    this.killTargetGrows = teams && timers.killTarget === undefined;
    this.items = new ItemSpawner(map);
  }

  join(world: World, { name, person, team, bot }: Pilot & { bot: boolean }): Ship {
    const side = this.status.teams ? (team ?? smallerTeam(world, bot)) : freeSoloSide(world);
    const ship = addShip(world, { name, side, bot });
    const before = this.leavers.join(ship, person);
    ship.embers = Math.min(BRAWL.startingEmbers, before?.embers ?? BRAWL.startingEmbers);
    if (bot) this.spawn(world, ship);
    else this.spawnHuman(world, ship);
    return ship;
  }

  leave(world: World, ship: Ship, reason: LeaveReason): void {
    const rival = reason === "quit" && this.recentAttacker(world, ship);
    if (rival && ship.alive && !this.status.over) kill(world, ship, sourceOf(rival).killer);
    this.lastHits.delete(ship.id);
    this.ownerlessUntil.set(ship.id, world.tick + ticks(BRAWL.ownerlessTurretSeconds));
    this.leavers.leave(ship);
    removeShip(world, ship);
  }

  onDeath(world: World, victim: Actor, killer: Killer | null): void {
    if (victim.actorType === "creature") dropEmbers(world, victim, CREATURES[victim.kind].embers);
    if (victim.actorType === "turret" && killer) dropEmbers(world, victim, BRAWL.turretEmbers);
    if (victim.actorType !== "ship") return;
    dropEmbers(world, victim, BRAWL.shipEmbers);
    victim.respawnAt = world.tick + this.respawnTicks;
    grantChoices(victim, 1, 0);
    this.lastHits.delete(victim.id);
    // The killer may have left. Teammates can't hurt each other, so the kill is the other team's.
    if (!killer?.ship || !this.status.teams) return;
    const [first, second] = this.status.teamKills;
    this.status = { ...this.status, teamKills: victim.side === TEAMS[1] ? [first + 1, second] : [first, second + 1] };
  }

  update(world: World): void {
    if (this.status.over) return;
    for (const event of world.events) {
      if (event.type === "hurt" && event.by !== 0 && shipById(world, event.target)?.alive) {
        this.lastHits.set(event.target, event);
      }
    }
    for (const ship of world.ships) if (!ship.alive && world.tick >= ship.respawnAt) this.spawn(world, ship);
    if (this.ownerlessUntil.size > 0) transferOwnerlessTurrets(world);
    this.destroyOwnerlessTurrets(world);
    this.items.refill(world);
    updateOffers(world);
    this.raiseKillTarget(world);
    this.checkMatchEnd(world);
  }

  private recentAttacker(world: World, ship: Ship): Ship | undefined {
    const hit = this.lastHits.get(ship.id);
    return hit && world.tick - hit.tick <= ticks(BRAWL.creditSeconds) ? shipById(world, hit.by) : undefined;
  }

  private spawn(world: World, ship: Ship, preferred: (spot: Vec) => boolean = () => true): void {
    const { spawns } = world.map;
    const own = spawns.filter(({ team }) => !this.status.teams || team === null || team === ship.side);
    const spots = [own.filter(preferred), own].find(({ length }) => length > 0) ?? spawns;
    spawnShip(world, ship, safestSpawnPoint(world, ship, spots));
  }

  /** Spawns a human player near a filled pad, with part choices to make up for the time that they missed. */
  private spawnHuman(world: World, ship: Ship): void {
    this.spawn(world, ship, (spot) => world.map.pads.some((pad) => distance(pad, spot) <= BRAWL.joinPadDistance));
    this.items.refillPadsNear(ship, BRAWL.joinPadDistance);
    const missed = Math.min(BRAWL.maxLateChoices, Math.floor(world.tick / ticks(BRAWL.secondsPerLateChoice)));
    grantChoices(ship, missed, 0);
  }

  private destroyOwnerlessTurrets(world: World): void {
    for (const [owner, destroyAt] of this.ownerlessUntil) {
      if (world.tick < destroyAt) continue;
      for (const turret of world.turrets) if (turret.owner === owner) kill(world, turret, null);
      this.ownerlessUntil.delete(owner);
    }
  }

  /** The target never decreases, so that a player leaving can't make a team win. */
  private raiseKillTarget({ ships }: World): void {
    const killTarget = BRAWL.killsPerTeammate * Math.floor(ships.length / 2);
    if (this.killTargetGrows && killTarget > this.status.killTarget) this.status = { ...this.status, killTarget };
  }

  /** Runs once a tick, so two sides that reach the target in the same tick tie. */
  private checkMatchEnd(world: World): void {
    const { teams, teamKills, killTarget, endsAt } = this.status;
    const scores: { side: Side; kills: number }[] = teams
      ? TEAMS.map((side, index) => ({ side, kills: teamKills[index] ?? 0 }))
      : world.ships;
    const best = Math.max(0, ...scores.map(({ kills }) => kills));
    if (best < killTarget && world.tick < endsAt) return;
    const winners = scores.filter(({ kills }) => kills === best).map(({ side }) => side);
    this.status = { ...this.status, over: true, winners };
    emitCue(world, "match-end", { x: world.map.width / 2, y: world.map.height / 2 });
  }
}
