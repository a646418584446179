import type { PartId } from "../../shared/content/parts.ts";

/** Icons are SVG paths in a square of this size, stroked 2 wide with round caps and joins, and not filled. */
export const ICON_SIZE = 24;

export const PART_ICONS: Record<PartId, string> = {
  single: "M12 21V4M7 9l5-5 5 5",
  twin: "M7 21V4M4 7l3-3 3 3M17 21V4M14 7l3-3 3 3",
  cone: "M12 21V3M9.5 5.5 12 3l2.5 2.5M9 20 3.5 8M2.5 11.5l1-3.5 3.3 1.3M15 20l5.5-12M21.5 11.5l-1-3.5-3.3 1.3",
  ring: "M12 2v4M12 18v4M2 12h4M18 12h4M5 5l2.7 2.7M16.3 16.3 19 19M19 5l-2.7 2.7M7.7 16.3 5 19M10 12a2 2 0 1 0 4 0a2 2 0 1 0-4 0",
  bolt: "M13 7.5a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0-7 0M11 13l-7 7M9.5 8.5 5 13M15.5 14.5 11 19",
  rocket: "M21 3c-6 0-10 4-13 9l4 4c5-3 9-7 9-13ZM10 9H6l-3 4 5-1M15 14v4l-4 3 1-5M6.5 17.5 3 21M15.5 8.5h.01",
  beam: "M2 8v8l4-2v-4ZM6 12h12M19 7l1.5-2M19 17l1.5 2M21 12h1",
  laser: "M2 21h4c10 0 1-14 11-14M17 4V2.5M20.5 7H22M19.5 4.5l1-1M19.5 9.5l1 1",
  straight: "M3 12h18M16 7l5 5-5 5",
  sine: "M2 12c2-9 4.7-9 6.7 0s4.6 9 6.6 0 4.7-9 6.7 0",
  homing: "M5 12a7 7 0 1 0 14 0a7 7 0 1 0-14 0M12 2v5M12 17v5M2 12h5M17 12h5M12 12h.01",
  spiral: "M12 12a2 2 0 0 1 4 0 4.2 4.2 0 0 1-8.4 0 6.6 6.6 0 0 1 13.2 0 9 9 0 0 1-17 4",
  accelerate: "M3 10l2 2-2 2M8 8l4 4-4 4M14 5l7 7-7 7",
  boomerang: "M4 6h11a5.5 5.5 0 0 1 0 11H4M8 13l-4 4 4 4",
  overdrive: "M4.5 19a9.5 9.5 0 1 1 15 0M12 14l5-6M11 14a1 1 0 1 0 2 0a1 1 0 1 0-2 0M9 20h6",
  explosion: "M12 2l2.2 6L20 5l-2.5 5.7L22 14l-6 1.2.5 6.3L12 17l-5 4.5.8-6.3L2 14l4.7-3.3L4 5l5.8 3Z",
  airburst: "M12 22v-4M12 2v3M4 10h3M17 10h3M6 4l2 2M18 4l-2 2M6 16l2-2M18 16l-2-2M12 8l2 2-2 2-2-2Z",
  shockwave: "M12 12h.01M8.5 8.5a5 5 0 0 0 0 7M15.5 8.5a5 5 0 0 1 0 7M5 5a10 10 0 0 0 0 14M19 5a10 10 0 0 1 0 14",
  split: "M2 12h20M10 12l9-8M10 12l9 8M15 4h4v4M15 20h4v-4",
  chain: "M14 2 5 13.5h6L10 22l9-11.5h-6Z",
  frost:
    "M12 2v20M3.3 7l17.4 10M3.3 17 20.7 7M9 3.5l3 3 3-3M9 20.5l3-3 3 3M3.2 10.4l4-1.1-1-4.1M20.8 13.6l-4 1.1 1 4.1M3.2 13.6l4 1.1-1 4.1M20.8 10.4l-4-1.1 1-4.1",
};
