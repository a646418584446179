import { WORKSHOP } from "../../content/modes/workshop.ts";
import { ticks } from "../../core/time.ts";
import type { Vec } from "../../core/vector.ts";
import { addCreature, hasRoomForCreature } from "../../sim/lifecycle/spawn-creature.ts";
import type { Creature } from "../../sim/world/actors.ts";
import type { World } from "../../sim/world/world.ts";

const RESPAWN_TICKS = ticks(WORKSHOP.respawnSeconds);
const HEAL_TICKS = ticks(WORKSHOP.dummyHealSeconds);

/** Keeps one dummy at a position: heals it when the hits stop, and replaces it when it is destroyed. */
export class DummySpawner {
  dummy: Creature | null = null;
  private readonly position: Vec;
  private lastHealth = 0;
  private lastHitAt = -RESPAWN_TICKS;

  constructor(position: Vec) {
    this.position = position;
  }

  update(world: World): void {
    const { dummy } = this;
    if (dummy && dummy.health < this.lastHealth) this.lastHitAt = world.tick;
    const sinceHit = world.tick - this.lastHitAt;
    if (dummy?.alive && sinceHit >= HEAL_TICKS) dummy.health = dummy.maxHealth;
    if (!dummy?.alive && sinceHit >= RESPAWN_TICKS && hasRoomForCreature(world)) {
      this.dummy = addCreature(world, "dummy", this.position);
    }
    this.lastHealth = this.dummy?.health ?? 0;
  }
}
