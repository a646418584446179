import { CREATURES } from "../content/creatures.ts";
import { KNOCKBACK_PER_DAMAGE } from "../content/shots.ts";
import { releaseYoung } from "../creatures/creature.ts";
import { groundShip, shipById } from "./ships.ts";
import type { Killer } from "./states.ts";
import type { Vec } from "./vector.ts";
import { type Actor, type World, withdraw } from "./world.ts";

const LEAST_THROUGH_ARMOUR = 0.25;
const HARDEST_KNOCK = 500;

/** Deals damage. `push` is the unit direction in which it knocks a creature back. */
export function hurt(world: World, victim: Actor, damage: number, killer: Killer, push?: Vec): void {
  if (!victim.alive || world.mode.status.over || (victim.what === "ship" && victim.shielded)) return;
  let amount = damage;
  if (victim.what === "creature") {
    const { armour, mass } = CREATURES[victim.kind];
    amount = Math.max(damage - armour, damage * LEAST_THROUGH_ARMOUR);
    const knock = Math.min(HARDEST_KNOCK, (damage * KNOCKBACK_PER_DAMAGE) / mass);
    victim.vx += (push?.x ?? 0) * knock;
    victim.vy += (push?.y ?? 0) * knock;
  }
  amount = Math.min(amount, victim.health);
  victim.health -= amount;

  const dealer = shipById(world, killer.ship);
  if (dealer) dealer[killer.means === "turret" ? "turretDamage" : "weaponDamage"] += amount;
  const { x, y, id: target } = victim;
  world.events.push({ type: "hurt", tick: world.tick, x, y, target, by: killer.ship, amount });
  // A sliver left by rounding would show as a living ship with no health.
  if (victim.health < 0.01) kill(world, victim, killer);
}

export function kill(world: World, victim: Actor, killer: Killer | null): void {
  const { x, y, id: target, what } = victim;
  const credited = shipById(world, killer?.ship ?? 0);
  victim.health = 0;
  if (victim.what === "ship") {
    groundShip(world, victim);
    victim.deaths++;
    victim.killedBy = killer;
    if (credited) credited.kills++;
  } else {
    withdraw(world, victim);
  }
  if (victim.what === "creature") {
    if (credited) credited.creatureKills++;
    releaseYoung(world, victim);
  }
  world.events.push({ type: "died", tick: world.tick, x, y, target, what, killer });
  world.mode.onDeath(world, victim, killer);
}
