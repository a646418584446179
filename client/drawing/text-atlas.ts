import { createCanvas2D } from "../art/canvas.ts";
import { type Frame, frameAt } from "../art/sprite-sheet.ts";

const DENSITY = 2.5;
const FONT = '700 35px Oxanium, "Exo 2", "Segoe UI", system-ui, sans-serif';
const ATLAS = { width: 1024, height: 1024 };
const LINE_HEIGHT = 56;
const PADDING = 8;
const MAX_TEXT_WIDTH = 480;

/** A texture atlas of strings, white with a dark outline. The browser shapes the text, so any script or emoji works. */
export class TextAtlas {
  /** Set when the canvas has changed. Whoever uploads it clears this. */
  changed = false;
  private readonly ctx = createCanvas2D(ATLAS.width, ATLAS.height);
  private readonly frames = new Map<string, Frame>();
  private left = 0;
  private top = 0;
  private full = false;

  get canvas(): HTMLCanvasElement {
    return this.ctx.canvas;
  }

  /** Clears the atlas at the start of the next frame. Call it when a font has loaded. */
  readonly invalidate = (): void => {
    this.full = true;
  };

  /** The atlas is cleared only between frames, so a Frame stays valid while it is being drawn. */
  beginFrame(): void {
    if (!this.full) return;
    this.ctx.clearRect(0, 0, ATLAS.width, ATLAS.height);
    this.frames.clear();
    this.left = 0;
    this.top = 0;
    this.full = false;
  }

  /** Undefined if the atlas is full. It is then cleared before the next frame. */
  frameOf(text: string): Frame | undefined {
    return this.frames.get(text) ?? this.write(text);
  }

  private write(text: string): Frame | undefined {
    const { ctx } = this;
    ctx.font = FONT;
    const width = Math.min(MAX_TEXT_WIDTH, Math.ceil(ctx.measureText(text).width)) + 2 * PADDING;
    if (this.left + width > ATLAS.width) {
      this.left = 0;
      this.top += LINE_HEIGHT;
    }
    this.full ||= this.top + LINE_HEIGHT > ATLAS.height;
    if (this.full) return undefined;
    const frame = frameAt({ left: this.left, top: this.top, width, height: LINE_HEIGHT, density: DENSITY }, ATLAS);
    const textArgs = [text, frame.left + PADDING, frame.top + LINE_HEIGHT * 0.7, MAX_TEXT_WIDTH] as const;
    ctx.save();
    // Stacked accents must not spill into another name.
    ctx.beginPath();
    ctx.rect(frame.left, frame.top + 2, width, LINE_HEIGHT - 4);
    ctx.clip();
    Object.assign(ctx, { direction: "ltr", lineWidth: 8, strokeStyle: "#05030ad0", fillStyle: "#fff" });
    ctx.strokeText(...textArgs);
    ctx.fillText(...textArgs);
    ctx.restore();
    this.left += width;
    this.frames.set(text, frame);
    this.changed = true;
    return frame;
  }
}
