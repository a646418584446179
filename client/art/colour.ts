/** 0xRRGGBB. */
export type Rgb = number;
/** A vertex colour: four bytes, red lowest, with premultiplied alpha. */
export type PackedColour = number;

export const WHITE: Rgb = 0xffffff;

export function rgb(css: string): Rgb {
  return Number.parseInt(css.slice(1), 16);
}

export function css(colour: Rgb): string {
  return `#${colour.toString(16).padStart(6, "0")}`;
}

export function channels(colour: Rgb): number[] {
  return [(colour >> 16) / 255, ((colour >> 8) & 255) / 255, (colour & 255) / 255];
}

export function mix(from: Rgb, to: Rgb, fraction: number): Rgb {
  const part = toByteScale(fraction);
  const redBlue = ((from & 0xff00ff) * (256 - part) + (to & 0xff00ff) * part) >>> 8;
  const green = ((from & 0xff00) * (256 - part) + (to & 0xff00) * part) >>> 8;
  return (redBlue & 0xff00ff) | (green & 0xff00);
}

/** An additive colour: its alpha is 0. */
export function glow(colour: Rgb, strength: number): PackedColour {
  const scale = toByteScale(strength);
  const red = ((colour >> 16) * scale) >> 8;
  const green = (((colour >> 8) & 255) * scale) >> 8;
  return red | (green << 8) | ((((colour & 255) * scale) >> 8) << 16);
}

/** An alpha-blended colour. */
export function solid(colour: Rgb, opacity = 1): PackedColour {
  return withAlpha(glow(colour, opacity), opacity);
}

export function withAlpha(light: PackedColour, alpha: number): PackedColour {
  return light | (((toByteScale(alpha) * 255) >> 8) << 24);
}

function toByteScale(fraction: number): number {
  return fraction <= 0 ? 0 : fraction >= 1 ? 256 : (fraction * 256) | 0;
}
