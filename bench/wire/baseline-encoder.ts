// The baseline's replication: each position is a float32 Schema field.
// It sends no events, so the comparison favours the baseline.
import { Encoder, type MapSchema, schema, t } from "@colyseus/schema";
import type { Entity } from "../../shared/sim/world/entity-states.ts";
import type { Baseline } from "../scenes/baseline.ts";

const Shot = schema({ x: t.float32(), y: t.float32(), side: t.uint8() }, "Shot");
const Actor = schema({ x: t.float32(), y: t.float32(), angle: t.float32(), health: t.uint16() }, "Actor");
const State = schema({ shots: t.map(Shot), actors: t.map(Actor) }, "State");

function syncMap<T extends Entity, S>(
  entities: Iterable<T>,
  map: MapSchema<S>,
  create: () => S,
  copy: (entity: T, state: S) => void,
): void {
  const removed = new Set(map.keys());
  for (const entity of entities) {
    const key = String(entity.id);
    if (!removed.delete(key)) map.set(key, create());
    copy(entity, map.get(key) as S);
  }
  for (const key of removed) map.delete(key);
}

/** Returns a function that brings the state up to date, and gives the size of that patch in bytes. */
export function baselinePatches({ world, shots }: Baseline): () => number {
  Encoder.BUFFER_SIZE = 1024 * 1024;
  const state = new State();
  const encoder = new Encoder(state);
  return () => {
    syncMap(
      shots.values(),
      state.shots,
      () => new Shot(),
      ({ x, y, source }, shot) => shot.assign({ x, y, side: source.side }),
    );
    syncMap(
      world.targets.byId.values(),
      state.actors,
      () => new Actor(),
      (entity, actor) => {
        const angle = entity.actorType === "creature" ? entity.facing : entity.aim;
        actor.assign({ x: entity.x, y: entity.y, angle, health: Math.ceil(entity.health) });
      },
    );
    const bytes = encoder.encode().length;
    encoder.discardChanges();
    return bytes;
  };
}
