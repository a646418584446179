/** 0xRRGGBB. */
export type Rgb = number;
/** A colour as a vertex holds it: four bytes, red lowest, already multiplied by its opacity. */
export type Ink = number;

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

export function mix(from: Rgb, to: Rgb, share: number): Rgb {
  const part = toByteScale(share);
  const redBlue = ((from & 0xff00ff) * (256 - part) + (to & 0xff00ff) * part) >>> 8;
  const green = ((from & 0xff00) * (256 - part) + (to & 0xff00) * part) >>> 8;
  return (redBlue & 0xff00ff) | (green & 0xff00);
}

/** Adds light and hides nothing behind it. */
export function glow(colour: Rgb, strength: number): Ink {
  const scale = toByteScale(strength);
  const red = ((colour >> 16) * scale) >> 8;
  const green = (((colour >> 8) & 255) * scale) >> 8;
  return red | (green << 8) | ((((colour & 255) * scale) >> 8) << 16);
}

/** Like paint: at full opacity it hides what is behind it. */
export function solid(colour: Rgb, opacity = 1): Ink {
  return withAlpha(glow(colour, opacity), opacity);
}

export function withAlpha(light: Ink, alpha: number): Ink {
  return light | (((toByteScale(alpha) * 255) >> 8) << 24);
}

function toByteScale(share: number): number {
  return share <= 0 ? 0 : share >= 1 ? 256 : (share * 256) | 0;
}
