import { isBoss } from "../../content/bosses.ts";
import { CREATURES } from "../../content/creatures.ts";
import { DAMAGE } from "../../content/shots.ts";
import type { Vec } from "../../core/vector.ts";
import type { Actor } from "../world/actors.ts";
import { isUnderground, type Killer } from "../world/entity-states.ts";
import { emitCue, shipById, type World } from "../world/world.ts";
import { despawn } from "./despawn.ts";
import { spawnOffspring } from "./spawn-creature.ts";
import { despawnShip } from "./spawn-ship.ts";

/** Deals damage. `push` is the unit direction in which it knocks a creature back. */
export function dealDamage(world: World, victim: Actor, damage: number, killer: Killer, push?: Vec): void {
  if (!victim.alive || world.mode.status.over || (victim.actorType !== "creature" && victim.shielded)) return;
  let amount = damage;
  if (victim.actorType === "creature") {
    if (isUnderground(victim)) return;
    const { mass } = CREATURES[victim.kind];
    const armour = victim.activity === "exposed" ? 0 : CREATURES[victim.kind].armour;
    amount = Math.max(damage - armour, damage * DAMAGE.minThroughArmour);
    const knockback = Math.min(DAMAGE.maxKnockback, (damage * DAMAGE.knockbackPerPoint) / mass);
    victim.vx += (push?.x ?? 0) * knockback;
    victim.vy += (push?.y ?? 0) * knockback;
  }
  amount = Math.min(amount * (world.mode.damageFactor?.(world, victim, killer) ?? 1), victim.health);
  victim.health -= amount;

  const attacker = shipById(world, killer.ship);
  if (attacker) attacker[killer.cause === "turret" ? "turretDamage" : "weaponDamage"] += amount;
  const { x, y, id: target } = victim;
  world.events.push({ type: "hurt", tick: world.tick, x, y, target, by: killer.ship, amount });
  // A tiny remainder from rounding would show as a living ship with no health.
  if (victim.health < 0.01) kill(world, victim, killer);
}

export function kill(world: World, victim: Actor, killer: Killer | null): void {
  const { x, y, id: target, actorType } = victim;
  const credited = shipById(world, killer?.ship ?? 0);
  victim.health = 0;
  if (victim.actorType === "ship") {
    despawnShip(world, victim);
    victim.deaths++;
    victim.killedBy = killer;
    if (credited) credited.kills++;
  } else {
    despawn(world, victim);
  }
  if (victim.actorType === "creature") {
    if (credited) credited.creatureKills++;
    spawnOffspring(world, victim);
    if (isBoss(victim.kind)) emitCue(world, `${victim.kind}-death`, victim, victim.id);
  }
  world.events.push({ type: "died", tick: world.tick, x, y, target, actorType, killer });
  world.mode.onDeath(world, victim, killer);
}
