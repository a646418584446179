// White shapes that are tinted as they are drawn.
import { clamp, length } from "../../shared/core/vector.ts";
import { noiseTile } from "./noise.ts";
import { type Art, around, createPen, fill, linear, oval, type Pen, polygon, radial, stroke } from "./pen.ts";

function whites(...opacities: number[]): string[] {
  return opacities.map((opacity) => `rgb(255 255 255 / ${opacity})`);
}

/** The cross-section of a ribbon or a ring, from one edge to the other. */
function profile(...opacities: number[]): Art {
  return {
    width: 32,
    height: 32,
    paint: (pen) => fill(pen, "M-16-16H16V16H-16Z", linear(pen, [0, -16, 0, 16], ...whites(...opacities))),
  };
}

/** Each is 32 px each way, so that a size in pixels is one division from a scale. */
export const GLYPH_SIZE = 32;

function glyph(paint: Art["paint"], density = 2): Art {
  return { width: GLYPH_SIZE, height: GLYPH_SIZE, density, paint };
}

function round(...opacities: number[]): Art {
  return glyph((pen) => fill(pen, oval(0, 0, 16), radial(pen, 0, 0, 16, ...whites(...opacities))), 3);
}

/** A ragged ball of fire or smoke, whitest where it is thickest. */
function paintPuff(pen: Pen): void {
  const size = 80;
  const image = new ImageData(size, size);
  for (const [index, noise] of noiseTile(size, 5).entries()) {
    const reach = length((index % size) / size - 0.5, Math.floor(index / size) / size - 0.5) * 2;
    const thickness = clamp(1.25 - reach * 1.25 - (1 - noise) * 0.36, 0, 1);
    image.data.set([255, 90 + thickness * 330, 40 + thickness * 300, thickness * 640], index * 4);
  }
  const scratch = createPen(size, size);
  scratch.putImageData(image, 0, 0);
  pen.drawImage(scratch.canvas, -16, -16, GLYPH_SIZE, GLYPH_SIZE);
}

export const EFFECT_ART = {
  block: profile(1, 1),
  line: profile(0, 1, 1, 1, 0),
  haze: profile(0, 0.1, 0.42, 1, 0.42, 0.1, 0),
  /** Two faint kerbs with next to nothing between them. */
  lane: profile(0, 1, ...Array.from({ length: 17 }, (_, at) => 0.1 + ((at - 8) / 16) ** 2), 1, 0),
  /** Sharp at its outer edge, fading inward. */
  wave: profile(0, 0.02, 0.05, 0.09, 0.14, 0.2, 0.28, 0.38, 0.55, 1, 0),
  glow: round(1, 0.68, 0.38, 0.18, 0.07, 0.02, 0),
  dot: round(1, 1, 0.35, 0.08, 0),
  flare: glyph((pen) => {
    const ray = radial(pen, 0, 0, 16, ...whites(1, 0.8, 0.1));
    around(pen, 4, () => fill(pen, "M0-3Q2-.6 16 0 2 .6 0 3Z", ray));
    fill(pen, oval(0, 0, 9), radial(pen, 0, 0, 9, ...whites(1, 0.4, 0)));
  }, 4),
  flame: glyph((pen) => {
    for (const half of [12, 8, 4]) {
      const tongue = `M-16 0C-15 ${-half} -6 ${-half} 16 0C-6 ${half} -15 ${half} -16 0Z`;
      fill(pen, tongue, linear(pen, [-16, 0, 16, 0], ...whites(0.7, 0.5, 0.1)));
    }
  }),
  puff: glyph(paintPuff, 3),
  chip: glyph((pen) => fill(pen, "M-14-3 2-9 15 2-4 9Z", "#fff"), 1),
  chevron: glyph((pen) => fill(pen, "M-9-14 11 0-9 14-3 0Z", "#fff")),
  cross: glyph((pen) => around(pen, 4, () => stroke(pen, "M6 6l7 7", "#fff", 2.6))),
  flake: glyph((pen) => around(pen, 6, () => stroke(pen, "M0 0H14M11-4 8 0l3 4", "#fff", 1.8))),
  alert: glyph((pen) => stroke(pen, "M0-11V3M0 11v.1", "#fff", 5.5)),
  bubble: glyph((pen) => {
    fill(pen, oval(0, 0, 15.5), radial(pen, 0, 0, 15.5, ...whites(0, 0, 0.02, 0.08, 0.2, 0.6)));
    stroke(pen, oval(0, 0, 15.3), "#fff", 0.6);
    stroke(pen, polygon(6, 15), "#ffffff66", 0.4);
  }, 5),
} satisfies Record<string, Art>;
