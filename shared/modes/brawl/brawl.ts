import { CREATURES } from "../../content/creatures.ts";
import type { ArenaMap } from "../../maps/arena-map.ts";
import { sourceOf } from "../../weapons/fire-weapons.ts";
import { kill } from "../../world/damage.ts";
import { dropEmbers } from "../../world/pickups.ts";
import { addShip, removeShip, type Ship, shipById, spawnShip } from "../../world/ships.ts";
import { type Side, TEAMS } from "../../world/sides.ts";
import type { Killer } from "../../world/states.ts";
import { ticks } from "../../world/time.ts";
import { distance, type Vec } from "../../world/vector.ts";
import { type Actor, cue, type World } from "../../world/world.ts";
import { grantChoices, tendOffers } from "../offers.ts";
import type { Pilot, Rules } from "../rules.ts";
import type { MatchSettings } from "../settings.ts";
import { safestSpot } from "../spawns.ts";
import type { BrawlStatus } from "../status.ts";
import type { Timers } from "../timers.ts";
import { loneSide, shorterTeam } from "./seating.ts";
import { Stock } from "./stock.ts";

export const BRAWL = {
  killTarget: 20,
  /** A team shares its kills, so a big one would reach the usual target in seconds. */
  killsPerTeammate: 10,
  respawnSeconds: 2,
  startingEmbers: 50,
  /** What a wreck leaves. */
  shipEmbers: 15,
  turretEmbers: 10,
  /** A ship that leaves this soon after a rival's hit is that rival's kill. */
  creditSeconds: 5,
  /** How long a leaver's turrets stand. */
  orphanSeconds: 20,
  /** A pad this close to a ship is on its screen. */
  welcomeReach: 450,
  secondsPerLateChoice: 30,
  mostLateChoices: 3,
};

export class Brawl implements Rules {
  status: BrawlStatus;
  readonly lethalBats: boolean;
  private readonly respawnTicks: number;
  private readonly targetGrows: boolean;
  private readonly stock: Stock;
  /** By victim: the last rival to hurt it. */
  private readonly lastHits = new Map<number, { by: number; tick: number }>();
  /** By leaver: when their turrets fall. */
  private readonly orphans = new Map<number, number>();

  constructor(map: ArenaMap, { teams, lethalBats }: MatchSettings, timers: Timers) {
    const { killTarget = BRAWL.killTarget, matchSeconds, respawnSeconds = BRAWL.respawnSeconds } = timers;
    const endsAt = ticks(matchSeconds);
    this.status = { mode: "brawl", over: false, teams, endsAt, killTarget, teamKills: [0, 0], winners: [] };
    this.lethalBats = lethalBats;
    this.respawnTicks = ticks(respawnSeconds);
    this.targetGrows = teams && timers.killTarget === undefined;
    this.stock = new Stock(map);
  }

  join(world: World, { name, team, bot }: Pilot & { bot: boolean }): Ship {
    const side = this.status.teams ? (team ?? shorterTeam(world, bot)) : loneSide(world);
    const ship = addShip(world, { name, side, bot });
    ship.embers = BRAWL.startingEmbers;
    if (bot) this.spawn(world, ship);
    else this.welcome(world, ship);
    return ship;
  }

  leave(world: World, ship: Ship): void {
    const rival = this.recentRival(world, ship);
    if (rival && ship.alive && !this.status.over) kill(world, ship, sourceOf(rival).killer);
    this.lastHits.delete(ship.id);
    this.orphans.set(ship.id, world.tick + ticks(BRAWL.orphanSeconds));
    removeShip(world, ship);
  }

  onDeath(world: World, victim: Actor, killer: Killer | null): void {
    if (victim.what === "creature") dropEmbers(world, victim, CREATURES[victim.kind].embers);
    if (victim.what === "turret" && killer) dropEmbers(world, victim, BRAWL.turretEmbers);
    if (victim.what !== "ship") return;
    dropEmbers(world, victim, BRAWL.shipEmbers);
    victim.respawnAt = world.tick + this.respawnTicks;
    grantChoices(victim, 1, 0);
    this.lastHits.delete(victim.id);
    const scorer = shipById(world, killer?.ship ?? 0);
    if (!scorer || !this.status.teams) return;
    const [first, second] = this.status.teamKills;
    this.status = { ...this.status, teamKills: scorer.side === TEAMS[0] ? [first + 1, second] : [first, second + 1] };
  }

  update(world: World): void {
    if (this.status.over) return;
    for (const event of world.events) {
      if (event.type === "hurt" && event.by !== 0 && shipById(world, event.target)?.alive) {
        this.lastHits.set(event.target, event);
      }
    }
    for (const ship of world.ships) if (!ship.alive && world.tick >= ship.respawnAt) this.spawn(world, ship);
    this.toppleOrphans(world);
    this.stock.replenish(world);
    tendOffers(world);
    this.raiseTarget(world);
    this.judge(world);
  }

  private recentRival(world: World, ship: Ship): Ship | undefined {
    const hit = this.lastHits.get(ship.id);
    return hit && world.tick - hit.tick <= ticks(BRAWL.creditSeconds) ? shipById(world, hit.by) : undefined;
  }

  private spawn(world: World, ship: Ship, preferred: (spot: Vec) => boolean = () => true): void {
    const { spawns } = world.map;
    const own = spawns.filter(({ team }) => !this.status.teams || team === null || team === ship.side);
    const spots = [own.filter(preferred), own].find(({ length }) => length > 0) ?? spawns;
    spawnShip(world, ship, safestSpot(world, ship, spots));
  }

  /** A person arrives with a part in sight and, if the others have had time to arm, some to choose. */
  private welcome(world: World, ship: Ship): void {
    this.spawn(world, ship, (spot) => world.map.pads.some((pad) => distance(pad, spot) <= BRAWL.welcomeReach));
    this.stock.hurry(ship, BRAWL.welcomeReach);
    const missed = Math.min(BRAWL.mostLateChoices, Math.floor(world.tick / ticks(BRAWL.secondsPerLateChoice)));
    grantChoices(ship, missed, 0);
  }

  private toppleOrphans(world: World): void {
    for (const [owner, fallsAt] of this.orphans) {
      if (world.tick < fallsAt) continue;
      for (const turret of world.turrets) if (turret.owner === owner) kill(world, turret, null);
      this.orphans.delete(owner);
    }
  }

  /** It never comes down, so that nobody wins because somebody left. */
  private raiseTarget({ ships }: World): void {
    const killTarget = BRAWL.killsPerTeammate * Math.floor(ships.length / 2);
    if (this.targetGrows && killTarget > this.status.killTarget) this.status = { ...this.status, killTarget };
  }

  /** Judged once a tick, so two who reach the target in the same tick tie. */
  private judge(world: World): void {
    const { teams, teamKills, killTarget, endsAt } = this.status;
    const scores: { side: Side; kills: number }[] = teams
      ? TEAMS.map((side, index) => ({ side, kills: teamKills[index] ?? 0 }))
      : world.ships;
    const best = Math.max(0, ...scores.map(({ kills }) => kills));
    if (best < killTarget && world.tick < endsAt) return;
    const winners = scores.filter(({ kills }) => kills === best).map(({ side }) => side);
    this.status = { ...this.status, over: true, winners };
    cue(world, "match-end", { x: world.map.width / 2, y: world.map.height / 2 });
  }
}
