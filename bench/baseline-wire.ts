// The plain way to send a match: each position is a float32 Schema field. It sends no events, which flatters it.
import { Encoder, type MapSchema, schema, t } from "@colyseus/schema";
import type { Entity } from "../shared/sim/world/entity-states.ts";
import type { Baseline } from "./baseline.ts";

const Shot = schema({ x: t.float32(), y: t.float32(), side: t.uint8() }, "Shot");
const Actor = schema({ x: t.float32(), y: t.float32(), angle: t.float32(), health: t.uint16() }, "Actor");
const State = schema({ shots: t.map(Shot), actors: t.map(Actor) }, "State");

function mirror<T extends Entity, S>(
  things: Iterable<T>,
  map: MapSchema<S>,
  create: () => S,
  copy: (thing: T, state: S) => void,
): void {
  const gone = new Set(map.keys());
  for (const thing of things) {
    const key = String(thing.id);
    if (!gone.delete(key)) map.set(key, create());
    copy(thing, map.get(key) as S);
  }
  for (const key of gone) map.delete(key);
}

/** Returns a function that brings the state up to date, and gives the size of that patch in bytes. */
export function baselinePatches({ world, shots }: Baseline): () => number {
  Encoder.BUFFER_SIZE = 1024 * 1024;
  const state = new State();
  const encoder = new Encoder(state);
  return () => {
    mirror(
      shots.values(),
      state.shots,
      () => new Shot(),
      ({ x, y, source }, shot) => shot.assign({ x, y, side: source.side }),
    );
    mirror(
      world.targets.byId.values(),
      state.actors,
      () => new Actor(),
      (thing, actor) => {
        const angle = thing.actorType === "creature" ? thing.facing : thing.aim;
        actor.assign({ x: thing.x, y: thing.y, angle, health: Math.ceil(thing.health) });
      },
    );
    const bytes = encoder.encode().length;
    encoder.discardChanges();
    return bytes;
  };
}
