// The recorded columns of each kind of event. Add columns freely, but never rename one or change what it means.
import type { ChunkWriter } from "../../shared/replay/chunk-writer.ts";
import type { GameEvent } from "../../shared/sim/world/events.ts";

/** Steps in a pixel. */
const POSITION_SCALE = 0.5;

/** Each type of event has a table of its own name, whose rows all have the id 0. */
export function writeEvent(chunk: ChunkWriter, tick: number, event: GameEvent): void {
  const table = chunk.table(event.type).row(tick, 0);
  table.step("x", event.x, POSITION_SCALE);
  table.step("y", event.y, POSITION_SCALE);
  switch (event.type) {
    case "fired":
      table.step("by", event.by);
      table.step("side", event.side);
      table.json("kind", event.kind);
      table.angle("angle", event.angle, 64);
      break;
    case "landed":
      table.step("shot", event.shot);
      table.step("by", event.by);
      table.step("side", event.side);
      table.json("kind", event.kind);
      table.flag("missed", event.missed);
      table.step("target", event.target);
      table.angle("normal", event.normal, 16);
      break;
    case "hurt":
      table.step("target", event.target);
      table.step("by", event.by);
      table.step("amount", event.amount);
      break;
    case "died": {
      const { killer } = event;
      table.step("target", event.target);
      table.json("actorType", event.actorType);
      table.json("cause", killer?.cause ?? null);
      table.step("killer", killer?.ship ?? 0);
      // A weapon or a turret goes by a player's name, which is stored only in the names section.
      table.json("killerName", killer?.cause === "creature" ? killer.name : null);
      table.json("parts", killer?.parts ?? null);
      break;
    }
    case "exploded":
      table.step("shot", event.shot);
      table.step("side", event.side);
      table.step("radius", event.radius);
      table.flag("falloff", event.falloff);
      break;
    case "arced":
      table.step("side", event.side);
      table.step("toX", event.toX, POSITION_SCALE);
      table.step("toY", event.toY, POSITION_SCALE);
      break;
    case "cue":
      table.json("cue", event.cue);
      table.step("subject", event.subject);
      break;
    default:
      event satisfies never;
  }
}
