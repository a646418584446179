import { CREATURES, type CreatureKind } from "../../shared/content/creatures.ts";
import { batArt, motherArt, roostingBatArt } from "./bat-art.ts";
import { burrowerArt } from "./burrower-art.ts";
import type { Art } from "./canvas.ts";
import { crawlerArt, DUMMY_ART } from "./crawler-art.ts";
import type { Variant } from "./creature-skins.ts";
import { prismArt } from "./prism-art.ts";

interface CreatureArt {
  /** The body's radius as painted. The creature is drawn larger or smaller to match its own. */
  radius: number;
  /** A looping animation. The same Art may appear in it twice. */
  moving: readonly Art[];
  roosting?: Art;
}

const BODIES: Record<(typeof CREATURES)[CreatureKind]["body"], (variant: Variant) => CreatureArt> = {
  bat: (variant) => ({
    radius: 18,
    moving: pingPong([1, 0.5, 0, -0.5, -1].map((flap) => batArt(variant, flap))),
    roosting: roostingBatArt(variant),
  }),
  crawler: (variant) => ({ radius: 20, moving: [0, 1, 2, 3, 4, 5].map((step) => crawlerArt(variant, step / 6)) }),
  mother: () => ({ radius: 56, moving: pingPong([1, 0.4, -0.3, -1].map(motherArt)) }),
  // From shut to open. The renderer picks the frame.
  prism: () => ({ radius: 50, moving: [0, 0.5, 1].map(prismArt) }),
  burrower: () => ({ radius: 50, moving: pingPong([-1, 0, 1].map(burrowerArt)) }),
  dummy: () => ({ radius: 22, moving: [DUMMY_ART] }),
};

export function creatureArt(kind: CreatureKind): CreatureArt {
  const { body, variant } = CREATURES[kind];
  return BODIES[body](variant);
}

function pingPong(frames: Art[]): Art[] {
  return [...frames, ...frames.slice(1, -1).reverse()];
}
