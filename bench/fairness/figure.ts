// Draws docs/pictures/shot-timeline.svg from the benchmark's duel, played over real sockets at 150 ms.
import { writeFileSync } from "node:fs";
import { distance, type Vec } from "../../shared/core/vector.ts";
import { duel } from "./duel.ts";
import { runExperiments } from "./run-trials.ts";
import type { Trial } from "./trial.ts";

const SECONDS = 10;
const MAX_MS = 1000;
const MAX_PX = 800;
const PLOT = { left: 64, top: 52, width: 640, height: 300 };
const SERIES = {
  shooter: { label: "On the shooter's screen", colour: "#0072b2" },
  server: { label: "On the server", colour: "#777777" },
  victim: { label: "On the victim's screen", colour: "#d55e00" },
};

type Path = (Vec & { atMs: number })[];

/** The paths of the first ship's shots, by the id that each side knows them by. */
const paths = { shooter: new Map<number, Path>(), server: new Map<number, Path>(), victim: new Map<number, Path>() };
const predictedIdAt = new Map<number, number>();
const launches = new Map<number, { firstTick: number; muzzle: Vec }>();

function extend(side: keyof typeof paths, { id, x, y }: Vec & { id: number }, atMs: number): void {
  paths[side].set(id, [...(paths[side].get(id) ?? []), { x, y, atMs }]);
}

const trial: Trial = {
  ...duel(1),
  onFrame([shooter, victim]) {
    const by = shooter?.view.me?.id;
    for (const [side, frame] of [
      ["shooter", shooter],
      ["victim", victim],
    ] as const) {
      for (const shot of frame?.view.shots ?? []) {
        if (!frame || shot.by !== by || shot.scale < 1) continue;
        const fired = frame.view.events.find((event) => event.type === "fired" && event.by === by);
        if (side === "shooter" && fired && !paths.shooter.has(shot.id)) predictedIdAt.set(fired.tick, shot.id);
        extend(side, shot, frame.nowMs);
      }
    }
  },
  onTick({ projectiles, ships }, _, nowMs) {
    for (const projectile of projectiles.filter(({ source }) => source.by === ships[0]?.id)) {
      launches.set(projectile.id, { firstTick: projectile.firstTick, muzzle: projectile.launch });
      extend("server", projectile, nowMs);
    }
  },
};
const experiment = {
  trials: [trial],
  profiles: [{ roundTripMs: 150, jitterMs: 30 }],
  stalls: false,
  compensated: true,
} as const;
const [result] = (await runExperiments([experiment], SECONDS)).values();

const toX = (ms: number): string => (PLOT.left + (ms / MAX_MS) * PLOT.width).toFixed(0);
const toY = (px: number): string => (PLOT.top + (1 - px / MAX_PX) * PLOT.height).toFixed(0);

const lines = [...launches].flatMap(([id, { firstTick, muzzle }]) => {
  const own = paths.shooter.get(predictedIdAt.get(firstTick) ?? 0);
  const firedMs = own?.[0]?.atMs ?? 0;
  if (!result || firedMs < result.fromMs || firedMs > result.toMs) return [];
  return (["server", "shooter", "victim"] as const).map((side) => {
    const path = (side === "shooter" ? own : paths[side].get(id)) ?? [];
    const points = path
      .filter(({ atMs }) => atMs - firedMs <= MAX_MS)
      .map((point) => `${toX(point.atMs - firedMs)},${toY(distance(muzzle, point))}`);
    return `<polyline stroke="${SERIES[side].colour}" points="${points.join(" ")}"/>`;
  });
});
const axes = [0, 200, 400, 600, 800, 1000].flatMap((value) => [
  `<text x="${toX(value)}" y="372" text-anchor="middle">${value}</text>`,
  value > MAX_PX
    ? ""
    : `<path d="M${toX(0)} ${toY(value)}H${toX(MAX_MS)}" stroke="#ddd"/><text x="56" y="${toY(value)}" dy="4" text-anchor="end">${value}</text>`,
]);
const legend = Object.values(SERIES).map(
  ({ label, colour }, index) =>
    `<text x="${PLOT.left + index * 230}" y="28" fill="${colour}" font-weight="bold">${label}</text>`,
);

writeFileSync(
  new URL("../../docs/pictures/shot-timeline.svg", import.meta.url),
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 730 404" font-family="sans-serif" font-size="14" fill="#222">
<title>How far ${lines.length / 3} shots had flown, at each moment after the trigger</title>
<rect width="730" height="404" fill="#fff"/>
${[...axes, ...legend].join("\n")}
<text x="384" y="394" text-anchor="middle">Milliseconds after the shooter fired</text>
<text transform="translate(18 202) rotate(-90)" text-anchor="middle">Pixels from the muzzle</text>
<g fill="none" stroke-opacity="0.3">
${lines.join("\n")}
</g>
</svg>
`,
);
