// The warnings of a boss's attacks.
import { CREATURES } from "../../../shared/content/creatures.ts";
import type { Weapon } from "../../../shared/content/parts.ts";
import { CircleCast } from "../../../shared/core/circle-cast.ts";
import { clamp, distance, pointAlong, type Vec } from "../../../shared/core/vector.ts";
import type { Terrain } from "../../../shared/maps/terrain.ts";
import { sweepWeaponOf } from "../../../shared/sim/bosses/strike-shape.ts";
import { muzzlesOf } from "../../../shared/sim/weapons/weapon.ts";
import type { CreatureState, Strike } from "../../../shared/sim/world/entity-states.ts";
import { glow, solid } from "../../art/colour.ts";
import { DANGER } from "../../drawing/colours.ts";
import type { DrawContext } from "../../drawing/draw-context.ts";

const LANE_LENGTH = 560;
/** Radians. An area is drawn in slices this wide, each up to the first wall. */
const SLICE = 0.025;
const cast = new CircleCast();

function reachOf(terrain: Terrain, from: Vec, angle: number, range: number): number {
  return (
    range * terrain.sweep(cast.reset(from.x, from.y, Math.cos(angle) * range, Math.sin(angle) * range, 0)).fraction
  );
}

/** Shows the line of each upcoming shot, up to the first wall, with arrows moving along it. */
function drawLanes(context: DrawContext, terrain: Terrain, boss: CreatureState, attack: Weapon): void {
  const { layers, clock } = context;
  const { radius } = CREATURES[boss.kind];
  context.shape(layers.trails, "glow", boss, radius * 6, glow(DANGER, 0.7));
  for (const muzzle of muzzlesOf(attack)) {
    const angle = boss.facing + muzzle.angle;
    const start = pointAlong(pointAlong(boss, boss.facing + Math.PI / 2, muzzle.aside), angle, radius / 2);
    const open = reachOf(terrain, start, angle, LANE_LENGTH) / LANE_LENGTH;
    const end = pointAlong(start, angle, LANE_LENGTH * open);
    context.line(layers.trails, "line", start, end, 36, solid(DANGER, 0.36), solid(DANGER, 0.36 * (1 - open)));
    for (let fraction = 0.1 + ((clock.now * 3) % 1) / 5; fraction < open; fraction += 1 / 5) {
      const at = pointAlong(start, angle, fraction * LANE_LENGTH);
      context.shape(layers.top, "chevron", at, 22, solid(DANGER, 1 - fraction), angle);
    }
  }
}

interface Sector {
  from: number;
  to: number;
  range: number;
  /** 0 to 1. The sector fills from its centre, and the strike begins when it is full. */
  filled: number;
}

/** Rock casts a shadow in the sector, which shows where there is cover. */
function drawSector(context: DrawContext, terrain: Terrain, centre: Vec, { from, to, range, filled }: Sector): void {
  const { trails, top } = context.layers;
  const slices = Math.ceil(Math.abs(to - from) / SLICE);
  const width = (to - from) / slices;
  for (let slice = 0; slice < slices; slice++) {
    const start = from + width * slice + Math.min(0, width);
    const reach = reachOf(terrain, centre, start + Math.abs(width) / 2, range);
    const band = (radius: number, opacity: number): void =>
      context.ring(trails, "block", centre, radius / 2, radius, solid(DANGER, opacity), start, Math.abs(width));
    band(reach, 0.16);
    band(Math.min(reach, range * filled), 0.18);
    context.ring(top, "line", centre, reach, 5, solid(DANGER, 0.9), start, Math.abs(width));
  }
}

/** The part of a sweep that is still to come, with arrows that show which way it turns. */
function drawSweep(
  context: DrawContext,
  terrain: Terrain,
  boss: Vec,
  weapon: Weapon,
  strike: Strike,
  tick: number,
): void {
  const { announcedAt, beginsAt, endsAt, angle, turn, range } = strike;
  const done = clamp((tick - beginsAt) / (endsAt - beginsAt || 1), 0, 1);
  const filled = clamp((tick - announcedAt) / (beginsAt - announcedAt || 1), 0, 1);
  const sign = Math.sign(turn);
  const offsets = muzzlesOf(weapon).map((muzzle) => muzzle.angle);
  let coveredTo = -Infinity;
  for (const offset of offsets.toSorted((a, b) => (a - b) * sign)) {
    const [laser, end] = [angle + offset + turn * done, angle + offset + turn];
    // Where two lasers pass over the same ground, shade it once.
    const from = Math.max(laser * sign, coveredTo) * sign;
    coveredTo = end * sign;
    drawSector(context, terrain, boss, { from, to: end, range, filled });
    if (tick >= beginsAt) continue;
    const tip = pointAlong(boss, laser, reachOf(terrain, boss, laser, range));
    context.line(context.layers.top, "line", boss, tip, 5, solid(DANGER, 0.9));
    for (let along = 150; along < distance(boss, tip); along += 130) {
      const at = pointAlong(boss, laser + (sign * (14 + ((context.clock.now * 2) % 1) * 30)) / along, along);
      context.shape(context.layers.top, "chevron", at, 22, solid(DANGER), laser + (sign * Math.PI) / 2);
    }
  }
}

export function drawTelegraph(context: DrawContext, terrain: Terrain, boss: CreatureState, tick: number): void {
  const { attack, strike } = boss;
  const sweepWeapon = sweepWeaponOf(boss);
  if (attack && !sweepWeapon) drawLanes(context, terrain, boss, attack);
  if (!strike || tick >= strike.endsAt) return;
  if (sweepWeapon) {
    drawSweep(context, terrain, boss, sweepWeapon, strike, tick);
    return;
  }
  const filled = clamp((tick - strike.announcedAt) / (strike.beginsAt - strike.announcedAt || 1), 0, 1);
  drawSector(context, terrain, boss, { from: 0, to: 2 * Math.PI, range: strike.range, filled });
}
