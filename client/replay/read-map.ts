import * as z from "zod/mini";
import { TEAMS } from "../../shared/content/sides.ts";
import { type ArenaMap, PALETTES } from "../../shared/maps/arena-map.ts";
import { parseAs } from "../../shared/replay/replay-error.ts";

/** At least as generous as the limits on a host's maps, or their replays would not open. */
export const RECORDED_MAP_LIMITS = {
  maxSide: 8000,
  pieces: 1500,
  corners: 60_000,
  markers: 512,
  paths: 16,
  pathPoints: 600,
};

const { maxSide, pieces, corners, markers, paths, pathPoints } = RECORDED_MAP_LIMITS;
const SIDE = z.number().check(z.minimum(100), z.maximum(maxSide));
const COORDINATE = z.number().check(z.minimum(-1e7), z.maximum(1e7));
const POINT = z.object({ x: COORDINATE, y: COORDINATE });
const MARKER_COORDINATE = z.number().check(z.minimum(-maxSide), z.maximum(2 * maxSide));
const MARKER = z.object({ x: MARKER_COORDINATE, y: MARKER_COORDINATE });

function list<T>(item: z.ZodMiniType<T>, min: number, max: number): z.ZodMiniType<T[]> {
  return z.array(item).check(z.minLength(min), z.maxLength(max));
}

/** A field that a later release adds to maps needs a default here, because older replays lack it. */
const MAP: z.ZodMiniType<ArenaMap> = z.object({
  id: z.string(),
  name: z.string().check(z.maxLength(1000)),
  width: SIDE,
  height: SIDE,
  palette: z.catch(z.enum(PALETTES), PALETTES[0]),
  modes: z.array(z.string()),
  walls: list(list(POINT, 3, corners), 0, pieces).check(z.refine((walls) => walls.flat().length <= corners)),
  spawns: list(z.extend(MARKER, { team: z.catch(z.nullable(z.literal(TEAMS)), null) }), 0, markers),
  pads: list(MARKER, 0, markers),
  roosts: list(MARKER, 0, markers),
  sentries: list(MARKER, 0, markers),
  core: z.nullable(MARKER),
  paths: list(list(MARKER, 1, pathPoints), 0, paths),
  teamCores: z.optional(z.tuple([MARKER, MARKER])),
});

export function readMap(recorded: unknown): ArenaMap {
  return parseAs(MAP, recorded);
}
