// A shot is painted as a white heart in a black halo. The halo takes its side's colour when it is drawn.
import type { PartId } from "../../shared/content/parts.ts";
import type { ShotKind } from "../../shared/content/shots.ts";
import { type Art, fill, oval, stroke } from "./pen.ts";

function heart(path: string, details = ""): Art {
  return {
    width: 52,
    height: 40,
    paint(pen) {
      for (let width = 14; width > 3; width -= 1.5) stroke(pen, path, "#00000038", width);
      stroke(pen, path, "#000", 4.4);
      fill(pen, path, "#fff");
      stroke(pen, details, "#000", 1.6);
    },
  };
}

function filament(path: string): Art {
  return {
    width: 52,
    height: 44,
    paint(pen) {
      stroke(pen, path, "#0007", 4.5);
      stroke(pen, path, "#000", 2.4);
      stroke(pen, path, "#555", 1);
    },
  };
}

export const SHOT_ART: Partial<Record<ShotKind, Art>> & { bolt: Art } = {
  bolt: heart("M6 0C6-4 0-3.6-13 0 0 3.6 6 4 6 0Z"),
  shard: heart("M7 0 0-2.4-8 0 0 2.4Z"),
  rocket: heart("M14 0C10-4.5 4-4.5-6-4L-13-9-11-2V2L-13 9-6 4C4 4.5 10 4.5 14 0Z", "M5-4V4M-6-4V4"),
  "turret-rocket": heart("M10 0 5-2.8H-4L-9-6-8 0-9 6-4 2.8H5Z", "M3-3V3"),
  spit: heart("M8 0C8-9-4-9-8-4L-15 0-8 4C-4 9 8 9 8 0Z", oval(0, 0, 3)),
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
  sine: { art: filament("M-22 0q4-18 8 0t8 0") },
  homing: { art: filament("M7-8 15 0 7 8") },
  spiral: { art: filament("M0-12A12 12 0 0 1 11-4M0 12A12 12 0 0 1-11 4"), spin: 16 },
  accelerate: { art: filament("M-9-11-1 0-9 11M-19-9-13 0-19 9") },
  boomerang: { art: filament("M-8-15Q28 0-8 15"), spin: -20 },
  overdrive: { art: filament("M2-7H-20M2 7H-20") },
  explosion: { art: filament(oval(0, 0, 9.5)), colour: "#ff8a2a" },
  airburst: { art: filament("M0-9v-5M0 9v5M9 0h5M-9 0h-5"), colour: "#ffc23a", spin: 9 },
  shockwave: { art: filament("M6-10A12 12 0 0 1 6 10M-6-10A12 12 0 0 0-6 10"), colour: "#ffd9a8" },
  split: { art: filament("M5-5l5-5M5 5l5 5M12 0h5"), colour: "#c8ff7a" },
  chain: { art: filament("M-3-4 2-9-2-10 3-15M3 4-2 9 2 10-3 15"), colour: "#b9a2ff", spin: 47 },
  frost: { art: filament("M0-11 9.5-5.5V5.5L0 11-9.5 5.5V-5.5Z"), colour: "#8fe3ff", spin: 4 },
};
