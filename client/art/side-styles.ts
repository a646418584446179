import { CAVERN, FIRST_SOLO_SIDE, LAST_SIDE, type Side, TEAMS } from "../../shared/content/sides.ts";

/** Each ship's hull has a mark to match, so that sides differ by shape on a scoreboard or a minimap too. */
const MARKS = {
  dart: "M12 2l10 19H2Z",
  crescent: "M2 12a10 10 0 1 0 20 0a10 10 0 1 0-20 0",
  manta: "M12 1l11 11-11 11L1 12Z",
  fork: "M3 3h18v18H3Z",
  wasp: "M12 1l3.2 7.4 7.8.7-6 5.3 1.9 7.8-6.9-4.2-6.9 4.2L7 14.4 1 9.1l7.8-.7Z",
};
export type Hull = keyof typeof MARKS;

export interface SideStyle {
  /** As `#rrggbb`. Each is light enough for text on a dark panel. */
  colour: string;
  hull: Hull;
  /** A filled SVG path in a 24 × 24 square. */
  mark: string;
}

function style(colour: string, hull: Hull): SideStyle {
  return { colour, hull, mark: MARKS[hull] };
}

const CAVERN_STYLE = style("#ff5468", "wasp");
const TEAM_STYLES = [style("#3fd4ff", "dart"), style("#ff9636", "crescent")];
const HULLS = Object.keys(MARKS) as Hull[];
// Neighbours are far apart in hue, since a small match uses only the first few.
const SOLO_COLOURS =
  "#3fd4ff #ffb52e #ff62d0 #86f03c #a98bff #ff7a45 #2ff0bd #fff04d #6b9dff #ff8fa8 #45e070 #dc7bff #5cfff5 #ffc27a #c8ff3d #c4b0ff".split(
    " ",
  );
// 16 colours and 5 hulls have no common factor, so no pair of them comes twice.
const SOLO_STYLES = Array.from({ length: LAST_SIDE - FIRST_SOLO_SIDE + 1 }, (_, index) =>
  style(SOLO_COLOURS[index % SOLO_COLOURS.length] as string, HULLS[index % HULLS.length] as Hull),
);

export const SHIP_STYLES: readonly SideStyle[] = [...TEAM_STYLES, ...SOLO_STYLES];

export function sideStyle(side: Side): SideStyle {
  if (side === CAVERN) return CAVERN_STYLE;
  return TEAM_STYLES[side - TEAMS[0]] ?? SOLO_STYLES[side - FIRST_SOLO_SIDE] ?? CAVERN_STYLE;
}
