// A ship flies behind a wall again and again, while a beam follows it to the wall's edge.
import { SHIP } from "../../shared/content/ship.ts";
import { Random } from "../../shared/core/random.ts";
import { angleTo } from "../../shared/core/vector.ts";
import { rectangle } from "../../shared/maps/terrain.ts";
import { sourceOf } from "../../shared/sim/shots/fire-weapons.ts";
import { rewindQuery } from "../../shared/sim/shots/lag-compensation.ts";
import { raysOf } from "../../shared/sim/weapons/hitscan.ts";
import { weaponOf } from "../../shared/sim/weapons/weapon.ts";
import { weaponStats } from "../../shared/sim/weapons/weapon-stats.ts";
import { idle } from "../../shared/sim/world/input.ts";
import type { Sample, Trial } from "./trial.ts";

/** The shooter is level with the wall's edge, so whatever is beyond the wall and below this line is hidden. */
const EDGE_Y = 700;
const SPAWNS = [400, 900].map((x) => ({ x, y: EDGE_Y, team: null }));
const RUN_UP = 450;

export interface CoverTrial extends Trial {
  /** For each tick in which the beam hit, how far the ship's hull was past the edge. */
  depths: Sample[];
}

/** With `boosts`, each pass starts its boost at another point, which searches for the worst one. */
export function cover(seed: number, boosts: boolean): CoverTrial {
  const random = new Random(seed);
  const depths: Sample[] = [];
  let pass = { down: false, boostAtY: 0 };
  return {
    script: {
      map: { width: 2000, height: 1400, walls: [rectangle(760, EDGE_Y, 820, 1400)], spawns: SPAWNS },
      equipShip(ship) {
        ship.weapon = weaponOf(["beam"]);
      },
    },
    players: 2,
    depths,
    steer(seat, { me, ships }) {
      const opponent = ships.find(({ id }) => id !== me?.id);
      if (!me || !opponent) return idle();
      if (seat === 0)
        return { ...idle(angleTo(me, { x: opponent.x, y: Math.min(opponent.y, EDGE_Y - 1) })), fire: true };
      if (pass.down ? me.y > EDGE_Y + RUN_UP : me.y < EDGE_Y - RUN_UP) {
        pass = { down: !pass.down, boostAtY: EDGE_Y - random.between(0, 250) };
      }
      return { ...idle(), moveY: pass.down ? 1 : -1, boost: boosts && pass.down && me.y > pass.boostAtY };
    },
    onFrame() {},
    onTick(world, _, nowMs) {
      const [shooter, target] = world.ships;
      if (!shooter || !target) return;
      const [ray] = raysOf(
        world,
        shooter,
        weaponStats(shooter.weapon),
        world.tick,
        rewindQuery(world, sourceOf(shooter)),
      );
      if (ray?.hit?.target === target) depths.push({ value: target.y - SHIP.radius - EDGE_Y, atMs: nowMs });
    },
    calls: () => [],
  };
}
