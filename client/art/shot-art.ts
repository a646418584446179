// A shot is painted as a white centre in a black halo. The halo is filled with the side's colour when it is drawn.
import type { PartId } from "../../shared/content/parts.ts";
import type { ShotKind } from "../../shared/content/shots.ts";
import { type Art, fill, oval, stroke } from "./canvas.ts";

function shotBody(path: string, details = ""): Art {
  return {
    width: 52,
    height: 40,
    paint(ctx) {
      for (let width = 14; width > 3; width -= 1.5) stroke(ctx, path, "#00000038", width);
      stroke(ctx, path, "#000", 4.4);
      fill(ctx, path, "#fff");
      stroke(ctx, details, "#000", 1.6);
    },
  };
}

function markLine(path: string): Art {
  return {
    width: 52,
    height: 44,
    paint(ctx) {
      stroke(ctx, path, "#0007", 4.5);
      stroke(ctx, path, "#000", 2.4);
      stroke(ctx, path, "#555", 1);
    },
  };
}

export const SHOT_ART: Partial<Record<ShotKind, Art>> & { bolt: Art } = {
  bolt: shotBody("M6 0C6-4 0-3.6-13 0 0 3.6 6 4 6 0Z"),
  shard: shotBody("M7 0 0-2.4-8 0 0 2.4Z"),
  rocket: shotBody("M14 0C10-4.5 4-4.5-6-4L-13-9-11-2V2L-13 9-6 4C4 4.5 10 4.5 14 0Z", "M5-4V4M-6-4V4"),
  "turret-rocket": shotBody("M10 0 5-2.8H-4L-9-6-8 0-9 6-4 2.8H5Z", "M3-3V3"),
  spit: shotBody("M8 0C8-9-4-9-8-4L-15 0-8 4C-4 9 8 9 8 0Z", oval(0, 0, 3)),
};

interface PartMark {
  art: Art;
  /** Radians a second. Without it the mark points the way that the shot flies. */
  spin?: number;
  /** Without it the mark takes the side's colour. */
  colour?: string;
}

/** What a part adds to a shot's look. A part with no row here adds its icon. */
export const PART_MARKS: Partial<Record<PartId, PartMark>> = {
  sine: { art: markLine("M-22 0q4-18 8 0t8 0") },
  homing: { art: markLine("M7-8 15 0 7 8") },
  spiral: { art: markLine("M0-12A12 12 0 0 1 11-4M0 12A12 12 0 0 1-11 4"), spin: 16 },
  accelerate: { art: markLine("M-9-11-1 0-9 11M-19-9-13 0-19 9") },
  boomerang: { art: markLine("M-8-15Q28 0-8 15"), spin: -20 },
  overdrive: { art: markLine("M2-7H-20M2 7H-20") },
  explosion: { art: markLine(oval(0, 0, 9.5)), colour: "#ff8a2a" },
  airburst: { art: markLine("M0-9v-5M0 9v5M9 0h5M-9 0h-5"), colour: "#ffc23a", spin: 9 },
  shockwave: { art: markLine("M6-10A12 12 0 0 1 6 10M-6-10A12 12 0 0 0-6 10"), colour: "#ffd9a8" },
  split: { art: markLine("M5-5l5-5M5 5l5 5M12 0h5"), colour: "#c8ff7a" },
  chain: { art: markLine("M-3-4 2-9-2-10 3-15M3 4-2 9 2 10-3 15"), colour: "#b9a2ff", spin: 47 },
  frost: { art: markLine("M0-11 9.5-5.5V5.5L0 11-9.5 5.5V-5.5Z"), colour: "#8fe3ff", spin: 4 },
};
