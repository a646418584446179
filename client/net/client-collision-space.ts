import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import { type Terrain, terrainOf } from "../../shared/maps/terrain.ts";
import type { Snapshot } from "../../shared/protocol/snapshot.ts";
import type { CollisionSpace } from "../../shared/sim/physics/collision-space.ts";
import { PositionHistory } from "../../shared/sim/physics/position-history.ts";
import { type Target, TargetIndex } from "../../shared/sim/physics/target-index.ts";
import type { CreatureState } from "../../shared/sim/world/entity-states.ts";
import { SNAPSHOT_INTERVAL_TICKS } from "../../shared/sim/world/net-timing.ts";
import { eachHittable } from "../match/hittable.ts";

/** A turret doesn't move, so its position is known this far ahead: further than a client ever predicts. */
const TURRET_LOOKAHEAD_TICKS = 48;
/** How long a dead target is kept, for shots that are rewound to before its death. */
const KEEP_DEAD_TICKS = 40;

/** The client's position history of every target, in the form that the shared shot code reads. */
export class ClientCollisionSpace implements CollisionSpace {
  readonly terrain: Terrain;
  readonly targets: TargetIndex;

  constructor(map: ArenaMap) {
    this.terrain = terrainOf(map);
    this.targets = new TargetIndex(map.width, map.height);
  }

  addSnapshot(snapshot: Snapshot): void {
    const { byId } = this.targets;
    const { tick } = snapshot;
    const present = new Set<number>();
    eachHittable(snapshot, ({ id, x, y }, radius, side, isCreature) => {
      present.add(id);
      const known = byId.get(id);
      if (!known || known.history.lastTick < tick)
        byId.set(id, { id, radius, side, isCreature, history: new PositionHistory().reset(tick, x, y) });
      // The history of the player's own ship is written by `PredictedShip`.
      else if (id !== snapshot.player.ship) known.history.extend(tick, x, y);
    });
    for (const { id, x, y } of snapshot.turrets)
      (byId.get(id) as Target).history.extend(tick + TURRET_LOOKAHEAD_TICKS, x, y);
    for (const { id, history } of byId.values()) {
      if (!present.has(id)) history.lastTick = Math.min(history.lastTick, tick - 1);
      if (history.lastTick < tick - KEEP_DEAD_TICKS) byId.delete(id);
    }
  }

  /** Interpolated creatures, moved onto the smooth path by which the server judges their bites. */
  smoothCorners(creatures: readonly CreatureState[], tick: number): CreatureState[] {
    return creatures.map(
      (creature) =>
        this.targets.byId.get(creature.id)?.history.smoothCorner(tick, SNAPSHOT_INTERVAL_TICKS, { ...creature }) ??
        creature,
    );
  }
}
