import { BURN_DOWN, ROOST, SIEGE, SIEGE_EMBERS, STRUCTURES } from "../../content/modes/siege.ts";
import { SHIP } from "../../content/ship.ts";
import { CAVERN, type Side } from "../../content/sides.ts";
import { isStructure } from "../../content/turrets.ts";
import { DT, ticks } from "../../core/time.ts";
import { distance, lerp, type Vec } from "../../core/vector.ts";
import type { ArenaMap } from "../../maps/arena-map.ts";
import type { MatchSettings } from "../../match/match-settings.ts";
import type { TimerOverrides } from "../../match/mode-definition.ts";
import type { Pilot, Rules } from "../../match/rules.ts";
import { smallerTeam } from "../../match/smaller-team.ts";
import { freeSpotNear, safestSpawnPoint } from "../../sim/lifecycle/spawn-points.ts";
import { addShip, removeShip, spawnShip } from "../../sim/lifecycle/spawn-ship.ts";
import { grantChoices, updateOffers } from "../../sim/ships/part-offers.ts";
import { transferOwnerlessTurrets } from "../../sim/turrets/ownership.ts";
import type { Actor, Ship, Turret } from "../../sim/world/actors.ts";
import type { Killer } from "../../sim/world/entity-states.ts";
import type { Refusal } from "../../sim/world/refusal.ts";
import { emitCue, type World } from "../../sim/world/world.ts";
import { SiegeBotStrategy } from "./bot-strategy.ts";
import { SIEGE_BUILD_RULES } from "./build-rules.ts";
import { frontPosition, measureFronts } from "./fronts.ts";
import { type Lane, lanesOf } from "./lane.ts";
import { LaneWaves } from "./lane-waves.ts";
import { bossSpot, NeutralCamp } from "./neutral-camp.ts";
import { Rewards } from "./rewards.ts";
import { Seats } from "./seats.ts";
import type { PerTeam, SiegeStatus } from "./status.ts";
import { Structures, shipDamageFactor } from "./structures.ts";
import { ofTeam, otherTeam, perTeam, shipsOf } from "./teams.ts";

/** Every change resends the whole status, so what changes all the time is refreshed only this often. */
const STATUS_TICKS = ticks(1);
const SHIELD_TICKS = ticks(0.1);

function percent({ health, maxHealth }: { health: number; maxHealth: number }): number {
  return Math.ceil((100 * health) / maxHealth);
}

export class Siege implements Rules {
  status: SiegeStatus;
  readonly lethalBats: boolean;
  readonly buildRules = SIEGE_BUILD_RULES;
  readonly botStrategy: SiegeBotStrategy;
  readonly commands: Rules["commands"] = new Map([
    [
      "reinforce",
      (world: World, ship: Ship, [lane, kind]: readonly number[]) => this.reinforce(world, ship, lane, kind),
    ],
  ]);
  private readonly corePositions: PerTeam<Vec>;
  private readonly respawnSeconds: number | undefined;
  private readonly waves: LaneWaves;
  private readonly camp: NeutralCamp;
  private readonly rewards = new Rewards();
  private readonly seats = new Seats();
  private structures!: Structures;

  constructor(map: ArenaMap, { lethalBats }: MatchSettings, timers: TimerOverrides) {
    if (!map.teamCores || map.paths.length === 0)
      throw new Error(`Siege needs two cores and a path between them, and ${map.name} lacks one.`);
    this.corePositions = map.teamCores;
    this.lethalBats = lethalBats;
    this.respawnSeconds = timers.respawnSeconds;
    this.waves = new LaneWaves(lanesOf(map));
    this.camp = new NeutralCamp(bossSpot(map, map.teamCores), timers.bossSeconds ?? ROOST.bossSeconds);
    this.botStrategy = new SiegeBotStrategy((world, ship, lane, kind) => this.reinforce(world, ship, lane, kind));
    const sentries = perTeam(() => STRUCTURES.sentryPositions.map(() => true));
    this.status = {
      mode: "siege",
      over: false,
      cores: perTeam(() => ({ health: 100, shielded: true })),
      lanes: map.paths.map(() => ({ front: 50, sentries, bought: [0, 0] })),
      waveAt: this.waves.waveAt,
      bossAt: this.camp.bossAt,
      burnAt: ticks(timers.matchSeconds ?? BURN_DOWN.startSeconds),
      boss: null,
      bounties: [],
      winner: CAVERN,
    };
  }

  start(world: World): void {
    this.structures = new Structures(world, this.corePositions);
    this.refreshStatus(world);
  }

  join(world: World, { name, person, team, bot }: Pilot & { bot: boolean }): Ship {
    const ship = addShip(world, { name, side: team ?? smallerTeam(world, bot), bot });
    this.seats.take(ship, person);
    const missed = Math.floor(world.tick / ticks(SIEGE.secondsPerLateChoice));
    grantChoices(ship, 1 + Math.min(SIEGE.maxLateChoices, missed), 0);
    transferOwnerlessTurrets(world);
    if (ship.respawnAt <= world.tick) this.spawn(world, ship);
    else Object.assign(ship, ofTeam(this.corePositions, ship.side));
    return ship;
  }

  leave(world: World, ship: Ship): void {
    this.seats.vacate(ship);
    removeShip(world, ship);
    transferOwnerlessTurrets(world);
  }

  onTeamPing(world: World, ship: Ship, spot: Vec): void {
    this.botStrategy.sendNearestBot(world, ship.side, spot);
  }

  damageFactor(world: World, victim: Actor, killer: Killer): number {
    const isStructureHit = victim.actorType === "turret" && isStructure(victim.kind);
    return isStructureHit && killer.ship !== 0 ? shipDamageFactor(world, victim) : 1;
  }

  onDeath(world: World, victim: Actor, killer: Killer | null): void {
    if (victim.actorType === "turret" && victim.kind === "team-core") {
      this.finish(world, otherTeam(victim.side), victim);
      return;
    }
    this.rewards.onDeath(world, victim, killer);
    this.camp.onDeath(world, victim);
    if (victim.actorType === "turret" && victim.kind === "lane-sentry") this.onSentryDown(world, victim);
    if (victim.actorType !== "ship") return;
    const { first, last } = SIEGE.respawnSeconds;
    const usual = lerp(first, last, Math.min(1, world.tick / this.status.burnAt));
    victim.respawnAt = world.tick + ticks(this.respawnSeconds ?? usual);
    grantChoices(victim, 1, 0);
  }

  update(world: World): void {
    if (this.status.over) return;
    const { burnAt } = this.status;
    for (const ship of world.ships) {
      if (ship.alive) this.repairAtBase(ship);
      else if (world.tick >= ship.respawnAt) this.spawn(world, ship);
    }
    if (this.waves.update(world)) for (const ship of world.ships) ship.embers += SIEGE_EMBERS.perWave;
    this.camp.update(world);
    updateOffers(world);
    if (world.tick % SHIELD_TICKS === 0) this.structures.updateShields(world, world.tick >= burnAt);
    if (world.tick % STATUS_TICKS === 0) this.refreshStatus(world);
    if (world.tick === burnAt) emitCue(world, "burn-down", { x: world.map.width / 2, y: world.map.height / 2 });
    if (world.tick >= burnAt) this.structures.burn(world, burnAt * BURN_DOWN.overtime);
  }

  private reinforce(world: World, ship: Ship, lane = -1, kind = -1): Refusal {
    const refusal = this.status.over ? "match-over" : this.waves.buy(world, ship, lane, kind);
    if (!refusal) this.refreshStatus(world);
    return refusal;
  }

  private spawn(world: World, ship: Ship): void {
    const core = ofTeam(this.corePositions, ship.side);
    const spots = world.map.spawns.filter((spot) => distance(spot, core) <= SIEGE.baseRadius);
    spawnShip(world, ship, spots.length > 0 ? safestSpawnPoint(world, ship, spots) : freeSpotNear(world, core));
  }

  private repairAtBase(ship: Ship): void {
    if (distance(ship, ofTeam(this.corePositions, ship.side)) <= SIEGE.baseRadius)
      ship.health = Math.min(SHIP.health, ship.health + SIEGE.repairPerSecond * DT);
  }

  private onSentryDown(world: World, sentry: Turret): void {
    for (const ship of shipsOf(world, otherTeam(sentry.side))) grantChoices(ship, 1, 0);
    const core = ofTeam(this.structures.cores, sentry.side);
    const exposesCore = core.shielded && this.structures.isExposed(sentry.side);
    if (exposesCore) core.shielded = false;
    emitCue(world, exposesCore ? "core-exposed" : "sentry-down", sentry, core.id);
    this.refreshStatus(world);
  }

  private finish(world: World, winner: Side, at: Vec): void {
    this.refreshStatus(world);
    this.status = { ...this.status, over: true, winner };
    emitCue(world, "match-end", at);
  }

  private refreshStatus(world: World): void {
    const { structures, waves, camp } = this;
    const fronts = measureFronts(world, structures);
    const boss = camp.boss(world);
    this.botStrategy.observe({ fronts, structures, boss });
    this.status = {
      ...this.status,
      cores: perTeam((team) => {
        const core = ofTeam(structures.cores, team);
        return { health: percent(core), shielded: core.shielded };
      }),
      lanes: fronts.map((front, index) => ({
        front: Math.round(100 * frontPosition(front)),
        sentries: perTeam((team) => ofTeam(structures.sentries[index] ?? [[], []], team).map(({ alive }) => alive)),
        bought: perTeam((team) => waves.boughtCount(lanesOf(world.map)[index] as Lane, team)),
      })),
      waveAt: waves.waveAt,
      bossAt: camp.bossAt,
      boss: boss ? { kind: boss.kind, side: boss.side, health: percent(boss) } : null,
      bounties: world.ships
        .map((ship) => ({ ship: ship.id, embers: this.rewards.bountyOn(ship) }))
        .filter(({ embers }) => embers > 0),
    };
  }
}
