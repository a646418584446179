import { CREATURE_KINDS, CREATURES, type CreatureKind } from "../../shared/content/creatures.ts";
import { PART_IDS, type PartId } from "../../shared/content/parts.ts";
import { SHOT_KINDS, type ShotKind } from "../../shared/content/shots.ts";
import { ALL_TURRET_KINDS, TURRET_LEVELS, type TurretKind } from "../../shared/content/turrets.ts";
import type { Art } from "./canvas.ts";
import { creatureArt } from "./creature-art.ts";
import { DECORATION_KINDS, type DecorationKind, decorationArt } from "./decoration-art.ts";
import { EFFECT_ART } from "./effect-art.ts";
import { PROP_ART, partIconArt } from "./prop-art.ts";
import { shipArt } from "./ship-art.ts";
import { PART_MARKS, SHOT_ART } from "./shot-art.ts";
import { SHIP_STYLES, type SideStyle } from "./side-styles.ts";
import { type Frame, SpriteSheet } from "./sprite-sheet.ts";
import { turretBaseArt, turretHeadArt } from "./turret-art.ts";

export type EffectShape = keyof typeof EFFECT_ART;

export interface Sprites {
  canvas: HTMLCanvasElement;
  ships: Map<SideStyle, Frame>;
  creatures: Record<CreatureKind, { scale: number; moving: Frame[]; roosting: Frame | undefined }>;
  /** By level, from the first. */
  turretBases: Frame[];
  turretHeads: Record<TurretKind, Frame>;
  /** The frames that can dissolve: those of ships, creatures and turrets. */
  burnable: Frame[];
  shots: Record<ShotKind, Frame>;
  partMarks: Record<PartId, Frame | undefined>;
  partIcons: Record<PartId, Frame>;
  props: Record<keyof typeof PROP_ART, Frame>;
  shapes: Record<EffectShape, Frame>;
  decorations: Record<DecorationKind, Frame[]>;
}

/** Paints all of the game's art. Nothing is downloaded. */
export function paintSprites(): Sprites {
  const sheet = new SpriteSheet();
  const burnable = new Set<Frame>();
  const body = (art: Art): Frame => {
    burnable.add(sheet.add(art));
    return sheet.add(art);
  };
  const all = <Key extends string>(arts: Record<Key, Art>): Record<Key, Frame> =>
    table(Object.keys(arts) as Key[], (key) => sheet.add(arts[key]));
  const frames = {
    ships: new Map(SHIP_STYLES.map((style) => [style, body(shipArt(style))])),
    creatures: table(CREATURE_KINDS, (kind) => {
      const { radius, moving, roosting } = creatureArt(kind);
      return { scale: CREATURES[kind].radius / radius, moving: moving.map(body), roosting: roosting && body(roosting) };
    }),
    turretBases: TURRET_LEVELS.map((_, index) => body(turretBaseArt(index + 1))),
    turretHeads: table(ALL_TURRET_KINDS, (kind) => body(turretHeadArt(kind))),
    shots: table(SHOT_KINDS, (kind) => sheet.add(SHOT_ART[kind] ?? SHOT_ART.bolt)),
    partMarks: table(PART_IDS, (part) => PART_MARKS[part] && sheet.add(PART_MARKS[part].art)),
    partIcons: table(PART_IDS, (part) => sheet.add(partIconArt(part))),
    props: all(PROP_ART),
    shapes: all(EFFECT_ART),
    decorations: table(DECORATION_KINDS, (kind) => [1, 2].map((seed) => sheet.add(decorationArt(kind, seed)))),
  };
  return { ...frames, burnable: [...burnable], canvas: sheet.paint() };
}

function table<Key extends string, Value>(keys: readonly Key[], make: (key: Key) => Value): Record<Key, Value> {
  return Object.fromEntries(keys.map((key) => [key, make(key)])) as Record<Key, Value>;
}
