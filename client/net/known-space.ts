import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import type { Snapshot } from "../../shared/protocol/snapshot.ts";
import type { Space } from "../../shared/world/space.ts";
import { type Target, Targets } from "../../shared/world/targets.ts";
import { type Terrain, terrainOf } from "../../shared/world/terrain.ts";
import { Track } from "../../shared/world/track.ts";
import { eachHittable } from "../match/hittable.ts";

/** A turret doesn't move, so its place is known this far ahead: further than a client ever predicts. */
const TURRET_FORESIGHT = 48;
/** How long the dead are kept, for shots that still live in a time before they died. */
const MOURNING_TICKS = 40;

/** The client's copy of where everything has been, in the form that the shared shot code reads. */
export class KnownSpace implements Space {
  readonly terrain: Terrain;
  readonly targets: Targets;

  constructor(map: ArenaMap) {
    this.terrain = terrainOf(map);
    this.targets = new Targets(map.width, map.height);
  }

  learn(snapshot: Snapshot): void {
    const { byId } = this.targets;
    const { tick } = snapshot;
    const present = new Set<number>();
    eachHittable(snapshot, ({ id, x, y }, radius, side) => {
      present.add(id);
      const known = byId.get(id);
      if (!known || known.track.until < tick)
        byId.set(id, { id, radius, side, track: new Track().restart(tick, x, y) });
      // The player's own track runs on into the predicted present, and is written by the prediction.
      else if (id !== snapshot.personal.ship) known.track.extend(tick, x, y);
    });
    for (const { id, x, y } of snapshot.turrets) (byId.get(id) as Target).track.extend(tick + TURRET_FORESIGHT, x, y);
    for (const { id, track } of byId.values()) {
      if (!present.has(id)) track.until = Math.min(track.until, tick - 1);
      if (track.until < tick - MOURNING_TICKS) byId.delete(id);
    }
  }
}
