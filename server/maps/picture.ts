import { SHIP } from "../../shared/content/ship.ts";
import { clamp, type Vec } from "../../shared/core/vector.ts";
import { CORE_RADIUS, PATH_HALF_WIDTH } from "../../shared/maps/arena-map.ts";
import type { Drawing } from "./drawing.ts";
import type { MapInspection } from "./read-map.ts";
import type { Problem } from "./validation/problems.ts";

const COLOURS = {
  page: "#0c0a09",
  floor: "#1f1915",
  wall: "#7d6c5d",
  text: "#f0e6dc",
  error: "#ff5a5a",
  note: "#ffd24a",
};
const MARKERS = {
  spawn: "#e8f4ff",
  "team 1": "#55ccff",
  "team 2": "#ff8ad0",
  pad: "#66ee88",
  roost: "#b377ff",
  sentry: "#ff9933",
  "core, paths": "#3fe0d0",
};

// Sizes are in the picture's pixels.
const WIDTH = 1000;
const MARGIN = 24;
const MAX_ARENA_HEIGHT = 900;
const LINE_HEIGHT = 20;
const LINE_CHARACTERS = 105;
const MAX_PROBLEMS = 50;

interface Numbered extends Problem {
  number: number;
  kind: "error" | "note";
}

/** A piece of the picture, and the height that it takes. */
interface Section {
  svg: string;
  height: number;
}

/** An SVG of the map as the game understood it. Problems are numbered on the spot: the errors, then the notes. */
export function mapPicture({ drawing, errors, notes }: MapInspection): string {
  const problems = [
    ...errors.map((problem) => ({ ...problem, kind: "error" as const })),
    ...notes.map((problem) => ({ ...problem, kind: "note" as const })),
  ].map((problem, index) => ({ ...problem, number: index + 1 }));
  const shown = problems.slice(0, MAX_PROBLEMS);
  const sections = [...(drawing ? [arena(drawing, shown), legend(drawing)] : []), ...shown.map(listEntry)];
  if (problems.length > shown.length) {
    sections.push({ svg: text(0, 14, `And ${problems.length - shown.length} more.`), height: LINE_HEIGHT });
  }
  let top = MARGIN;
  const body = sections.map(({ svg, height }) => {
    top += height;
    return `<g transform="translate(${MARGIN} ${top - height})">${svg}</g>`;
  });
  const height = top + MARGIN;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" font-family="sans-serif" font-size="14">`,
    `<rect width="${WIDTH}" height="${height}" fill="${COLOURS.page}"/>`,
    ...body,
    "</svg>\n",
  ].join("\n");
}

function arena(drawing: Drawing, problems: readonly Numbered[]): Section {
  const { bounds, core } = drawing;
  const zoom = Math.min((WIDTH - 2 * MARGIN) / bounds.width, MAX_ARENA_HEIGHT / bounds.height);
  const list = (points: readonly Vec[]): string => points.map(({ x, y }) => `${round(x)},${round(y)}`).join(" ");
  // A marker is a ship's size, unless that is too small to see.
  const dots = (points: readonly Vec[], colour: string): string[] =>
    points.map((point) => circle(point, Math.max(SHIP.radius, 4 / zoom), `fill="${colour}"`));
  const spawns = (team: number | null): Vec[] => drawing.spawns.filter((spawn) => spawn.team === team);
  const pathColour = MARKERS["core, paths"];
  const shapes = [
    `<rect width="${bounds.width}" height="${bounds.height}" fill="${COLOURS.floor}"/>`,
    // The outline hides the seams between a wall's pieces.
    `<g fill="${COLOURS.wall}" stroke="${COLOURS.wall}" stroke-width="${round(0.7 / zoom)}" stroke-linejoin="round">`,
    ...drawing.walls.map((wall) => `<polygon points="${list(wall)}"/>`),
    `</g><g fill="none" stroke="${pathColour}" stroke-linejoin="round">`,
    ...drawing.paths.flatMap((path) => [
      `<polyline points="${list(path)}" stroke-width="${2 * PATH_HALF_WIDTH}" opacity="0.15"/>`,
      `<polyline points="${list(path)}" stroke-width="${round(2 / zoom)}"/>`,
    ]),
    "</g>",
    ...drawing.refused.map(
      (outline) =>
        `<polyline points="${list(outline)}" fill="none" stroke="${COLOURS.error}" stroke-width="${round(2 / zoom)}" stroke-dasharray="${round(6 / zoom)}"/>`,
    ),
    ...(core ? [circle(core, CORE_RADIUS, `fill="${pathColour}"`)] : []),
    ...(drawing.teamCores ?? []).map((at, index) =>
      circle(at, CORE_RADIUS, `fill="${MARKERS[index === 0 ? "team 1" : "team 2"]}"`),
    ),
    ...dots(drawing.pads, MARKERS.pad),
    ...dots(drawing.roosts, MARKERS.roost),
    ...dots(drawing.sentries, MARKERS.sentry),
    ...dots(spawns(null), MARKERS.spawn),
    ...dots(spawns(1), MARKERS["team 1"]),
    ...dots(spawns(2), MARKERS["team 2"]),
  ];
  const badges: Vec[] = [];
  const marks = problems.map((problem) => {
    if (!problem.at) return "";
    // A problem outside the arena is marked at the nearest point of its edge.
    const x = clamp(problem.at.x - bounds.x, 0, bounds.width) * zoom;
    const y = clamp(problem.at.y - bounds.y, 0, bounds.height) * zoom;
    const spot = { x: x + (x > WIDTH / 2 ? -20 : 20), y: y + (y < 20 ? 20 : -20) };
    while (badges.some((other) => Math.abs(other.x - spot.x) < 18 && Math.abs(other.y - spot.y) < 18)) spot.y += 20;
    badges.push(spot);
    return (
      circle({ x, y }, 18, `fill="none" stroke="${COLOURS[problem.kind]}" stroke-width="3"`) + badge(spot, problem)
    );
  });
  return {
    svg: `<g transform="scale(${zoom.toPrecision(4)})">${shapes.join("\n")}</g>${marks.join("")}`,
    height: Math.ceil(bounds.height * zoom) + MARGIN,
  };
}

function legend({ bounds }: Drawing): Section {
  const entries = Object.entries(MARKERS).map(
    ([name, colour], i) => circle({ x: i * 100 + 10, y: 9 }, 6, `fill="${colour}"`) + text(i * 100 + 22, 14, name),
  );
  const size = text(
    WIDTH - 2 * MARGIN,
    14,
    `${bounds.width} × ${bounds.height} px`,
    `fill="${COLOURS.text}" text-anchor="end"`,
  );
  return { svg: entries.join("") + size, height: 2 * LINE_HEIGHT };
}

function listEntry(problem: Numbered): Section {
  const sentence = `${problem.kind === "error" ? "Error" : "Note"}: ${problem.message}`;
  const lines = sentence.match(new RegExp(`\\S.{0,${LINE_CHARACTERS}}(?=\\s|$)|\\S{1,${LINE_CHARACTERS}}`, "gu")) ?? [];
  return {
    svg: badge({ x: 10, y: 9 }, problem) + lines.map((line, i) => text(30, 14 + i * LINE_HEIGHT, line)).join(""),
    height: lines.length * LINE_HEIGHT + 8,
  };
}

function badge(at: Vec, { number, kind }: Numbered): string {
  const style = `fill="${COLOURS.page}" text-anchor="middle" font-size="12" font-weight="bold"`;
  return circle(at, 10, `fill="${COLOURS[kind]}"`) + text(at.x, at.y + 4, String(number), style);
}

function circle({ x, y }: Vec, radius: number, style: string): string {
  return `<circle cx="${round(x)}" cy="${round(y)}" r="${round(radius)}" ${style}/>`;
}

/** Messages quote the map's own text. XML has no way to write some characters, so those are replaced. */
function text(x: number, y: number, content: string, style = `fill="${COLOURS.text}"`): string {
  const escaped = content
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd")
    .replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  return `<text x="${round(x)}" y="${round(y)}" ${style}>${escaped}</text>`;
}

function round(value: number): number {
  return Math.round(value * 10) / 10;
}
