import { BURN_DOWN, STRUCTURES } from "../../content/modes/siege.ts";
import { type Side, TEAMS, type Team } from "../../content/sides.ts";
import { turretRadius } from "../../content/turrets.ts";
import { pointAlong, type Vec } from "../../core/vector.ts";
import { PATH_HALF_WIDTH } from "../../maps/arena-map.ts";
import { kill } from "../../sim/lifecycle/damage.ts";
import { addTurret } from "../../sim/turrets/spawn-turret.ts";
import type { Turret } from "../../sim/world/actors.ts";
import type { World } from "../../sim/world/world.ts";
import { isUnderPush } from "./escort.ts";
import { type Lane, lanesOf, seenFrom } from "./lane.ts";
import type { PerTeam } from "./status.ts";
import { ofTeam, otherTeam, perTeam, shipsOf } from "./teams.ts";

const SENTRY_RADIUS = turretRadius("lane-sentry");

/** Beside the lane if there is room: above or left of it first, so that a mirrored map gets mirrored sentries. */
function sentrySpot({ terrain }: World, lane: Lane, position: number): Vec {
  const point = lane.pointAt(position);
  const { x, y } =
    [-1, 1]
      .map((side) => pointAlong(point, point.angle + (side * Math.PI) / 2, PATH_HALF_WIDTH + SENTRY_RADIUS + 8))
      .sort((a, b) => a.y - b.y || a.x - b.x)
      .find((spot) => terrain.isClear(point, spot, SENTRY_RADIUS)) ?? point;
  return { x: Math.round(x), y: Math.round(y) };
}

/** The factor on what a ship, or a ship's turret, deals to a structure. */
export function shipDamageFactor(world: World, structure: Turret): number {
  const { shipDamage, shipDamageWithoutWave, usualTeam, teamSizeExponent } = STRUCTURES;
  const attackers = Math.max(1, shipsOf(world, otherTeam(structure.side)).length);
  return (
    (isUnderPush(world, structure) ? shipDamage : shipDamageWithoutWave) * (usualTeam / attackers) ** teamSizeExponent
  );
}

/** Both teams' cores and sentries. Those that have fallen stay listed. */
export class Structures {
  readonly cores: PerTeam<Turret>;
  /** By lane and team, from the team's core outward. */
  readonly sentries: readonly PerTeam<readonly Turret[]>[];

  constructor(world: World, cores: PerTeam<Vec>) {
    this.cores = perTeam((team) => {
      const { x, y } = ofTeam(cores, team);
      return addTurret(world, "team-core", { x: Math.round(x), y: Math.round(y) }, null, team);
    });
    this.sentries = lanesOf(world.map).map((lane) =>
      perTeam((team) =>
        STRUCTURES.sentryPositions.map((position) =>
          addTurret(world, "lane-sentry", sentrySpot(world, lane, seenFrom(team, position)), null, team),
        ),
      ),
    );
    this.updateShields(world, false);
  }

  sentriesOf(team: Side): Turret[] {
    return this.sentries.flatMap((lane) => ofTeam(lane, team));
  }

  /** Whether a team has lost all its sentries in some lane. */
  isExposed(team: Side): boolean {
    return this.sentries.some((lane) => ofTeam(lane, team).every(({ alive }) => !alive));
  }

  updateShields(world: World, burning: boolean): void {
    for (const team of TEAMS) {
      ofTeam(this.cores, team).shielded = !burning && !this.isExposed(team);
      for (const sentry of this.sentriesOf(team)) sentry.shielded = sentry.alive && !isUnderPush(world, sentry);
    }
  }

  /** One tick of burning. At most one core falls, so that there is always a winner. */
  burn(world: World, burnTicks: number): void {
    for (const core of this.cores) {
      const lost = this.sentriesOf(core.side).filter(({ alive }) => !alive).length;
      core.health -= (core.maxHealth / burnTicks) * (1 + lost * BURN_DOWN.perLostSentry);
    }
    if (this.cores.every(({ health }) => health > 0)) return;
    const loser = this.weakerTeam(world);
    const survivor = ofTeam(this.cores, otherTeam(loser));
    survivor.health = Math.max(1, survivor.health);
    kill(world, ofTeam(this.cores, loser), null);
  }

  private weakerTeam(world: World): Team {
    const [first, second] = perTeam((team) => this.sentriesOf(team).reduce((sum, { health }) => sum + health, 0));
    const lead = this.cores[0].health - this.cores[1].health || first - second || world.random.pick([-1, 1]);
    return lead < 0 ? TEAMS[0] : TEAMS[1];
  }
}
