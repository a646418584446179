import { CREATURE_KINDS, CREATURES, type CreatureKind } from "../../shared/content/creatures.ts";
import { PART_IDS, type PartId } from "../../shared/content/parts.ts";
import { SHOT_KINDS, type ShotKind } from "../../shared/content/shots.ts";
import { TURRET_KINDS, TURRET_LEVELS, type TurretKind } from "../../shared/content/turrets.ts";
import { creatureArt } from "./creature-art.ts";
import { EFFECT_ART } from "./effect-art.ts";
import type { Art } from "./pen.ts";
import { PROP_ART, partIconArt } from "./prop-art.ts";
import { GROWTH_NAMES, type Growth, sceneryArt } from "./scenery-art.ts";
import { type Frame, Sheet } from "./sheet.ts";
import { shipArt } from "./ship-art.ts";
import { PART_MARKS, SHOT_ART } from "./shot-art.ts";
import { SHIP_LOOKS, type SideLook } from "./side-looks.ts";
import { turretBaseArt, turretHeadArt } from "./turret-art.ts";

export type Glyph = keyof typeof EFFECT_ART;

export interface Sprites {
  canvas: HTMLCanvasElement;
  ships: Map<SideLook, Frame>;
  creatures: Record<CreatureKind, { scale: number; moving: Frame[]; roosting: Frame | undefined }>;
  /** By level, from the first. */
  turretBases: Frame[];
  turretHeads: Record<TurretKind, Frame>;
  /** Every frame of a ship, creature or turret. */
  burnable: Frame[];
  shots: Record<ShotKind, Frame>;
  partMarks: Record<PartId, Frame | undefined>;
  partIcons: Record<PartId, Frame>;
  props: Record<keyof typeof PROP_ART, Frame>;
  glyphs: Record<Glyph, Frame>;
  scenery: Record<Growth, Frame[]>;
}

/** Paints all of the game's art. Nothing is downloaded. */
export function paintSprites(): Sprites {
  const sheet = new Sheet();
  const burnable = new Set<Frame>();
  const body = (art: Art): Frame => {
    burnable.add(sheet.add(art));
    return sheet.add(art);
  };
  const all = <Key extends string>(arts: Record<Key, Art>): Record<Key, Frame> =>
    table(Object.keys(arts) as Key[], (key) => sheet.add(arts[key]));
  const frames = {
    ships: new Map(SHIP_LOOKS.map((look) => [look, body(shipArt(look))])),
    creatures: table(CREATURE_KINDS, (kind) => {
      const { radius, moving, roosting } = creatureArt(kind);
      return { scale: CREATURES[kind].radius / radius, moving: moving.map(body), roosting: roosting && body(roosting) };
    }),
    turretBases: TURRET_LEVELS.map((_, index) => body(turretBaseArt(index + 1))),
    turretHeads: table(TURRET_KINDS, (kind) => body(turretHeadArt(kind))),
    shots: table(SHOT_KINDS, (kind) => sheet.add(SHOT_ART[kind] ?? SHOT_ART.bolt)),
    partMarks: table(PART_IDS, (part) => PART_MARKS[part] && sheet.add(PART_MARKS[part].art)),
    partIcons: table(PART_IDS, (part) => sheet.add(partIconArt(part))),
    props: all(PROP_ART),
    glyphs: all(EFFECT_ART),
    scenery: table(GROWTH_NAMES, (growth) => [1, 2].map((seed) => sheet.add(sceneryArt(growth, seed)))),
  };
  return { ...frames, burnable: [...burnable], canvas: sheet.paint() };
}

function table<Key extends string, Value>(keys: readonly Key[], make: (key: Key) => Value): Record<Key, Value> {
  return Object.fromEntries(keys.map((key) => [key, make(key)])) as Record<Key, Value>;
}
