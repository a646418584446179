import type { PaletteName } from "../../shared/maps/arena-map.ts";
import type { Rgb } from "./colour.ts";
import type { DecorationKind } from "./decoration-art.ts";

export interface Palette {
  /** The backdrop's colours: its darkest areas, its haze, and the glow at the bottom of the map. */
  shadow: Rgb;
  haze: Rgb;
  depths: Rgb;
  rock: Rgb;
  /** The light on rock that faces up, and on rock that faces down. */
  topLight: Rgb;
  underLight: Rgb;
  crystal: Rgb;
  /** The decorations on floors and ceilings, and their colour. */
  standing: DecorationKind;
  hanging: DecorationKind;
  plantColour: Rgb;
}

export const CAVERN_PALETTES: Record<PaletteName, Palette> = {
  ember: {
    shadow: 0x0d0714,
    haze: 0x2a1c3c,
    depths: 0x9a3204,
    rock: 0x4a3444,
    topLight: 0xc99aa8,
    underLight: 0xff6a26,
    crystal: 0xff8a2b,
    standing: "spikes",
    hanging: "spikes",
    plantColour: 0x7d5560,
  },
  glacier: {
    shadow: 0x050b1a,
    haze: 0x17365c,
    depths: 0x14607c,
    rock: 0x34496b,
    topLight: 0xd4f0ff,
    underLight: 0x2f9be0,
    crystal: 0x7fe0ff,
    standing: "spikes",
    hanging: "spikes",
    plantColour: 0x6ba6d6,
  },
  verdant: {
    shadow: 0x040e10,
    haze: 0x143b3a,
    depths: 0x3d5c1a,
    rock: 0x364a42,
    topLight: 0x9fdc62,
    underLight: 0x2aa88e,
    crystal: 0xc3f75a,
    standing: "ferns",
    hanging: "vines",
    plantColour: 0x4f9a55,
  },
  amethyst: {
    shadow: 0x0a061c,
    haze: 0x2c1e5c,
    depths: 0x6e1c66,
    rock: 0x40366a,
    topLight: 0xb5a4ff,
    underLight: 0xe84fc0,
    crystal: 0xc879ff,
    standing: "mushrooms",
    hanging: "spikes",
    plantColour: 0x7c5cc4,
  },
  abyss: {
    shadow: 0x02050e,
    haze: 0x0e2140,
    depths: 0x064a50,
    rock: 0x26334f,
    topLight: 0x6583d6,
    underLight: 0x16d6b8,
    crystal: 0x35ffd6,
    standing: "mushrooms",
    hanging: "vines",
    plantColour: 0x2a8fa8,
  },
};
