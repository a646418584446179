import { createPen } from "../art/pen.ts";
import { type Frame, frameAt } from "../art/sheet.ts";

const DENSITY = 2.5;
const FONT = '700 35px Oxanium, "Segoe UI", system-ui, sans-serif';
const SHEET = { width: 1024, height: 1024 };
const LINE = 56;
const PADDING = 8;
const WIDEST = 480;

/** Text as sprites, white with a dark outline. The browser shapes it, so any script and any emoji works. */
export class Lettering {
  /** Set when the canvas has changed. Whoever uploads it clears this. */
  changed = false;
  private readonly pen = createPen(SHEET.width, SHEET.height);
  private readonly frames = new Map<string, Frame>();
  private left = 0;
  private top = 0;
  private full = false;

  get canvas(): HTMLCanvasElement {
    return this.pen.canvas;
  }

  /** Starts afresh at the next frame, as it must when a font has arrived. */
  readonly invalidate = (): void => {
    this.full = true;
  };

  /** Wiping only between frames keeps every frame handed out good for as long as it is used. */
  beginFrame(): void {
    if (!this.full) return;
    this.pen.clearRect(0, 0, SHEET.width, SHEET.height);
    this.frames.clear();
    this.left = 0;
    this.top = 0;
    this.full = false;
  }

  /** Undefined, for one frame, when there is no room for it. */
  frameOf(text: string): Frame | undefined {
    return this.frames.get(text) ?? this.write(text);
  }

  private write(text: string): Frame | undefined {
    const { pen } = this;
    pen.font = FONT;
    const width = Math.min(WIDEST, Math.ceil(pen.measureText(text).width)) + 2 * PADDING;
    if (this.left + width > SHEET.width) {
      this.left = 0;
      this.top += LINE;
    }
    this.full ||= this.top + LINE > SHEET.height;
    if (this.full) return undefined;
    const frame = frameAt({ left: this.left, top: this.top, width, height: LINE, density: DENSITY }, SHEET);
    const place = [text, frame.left + PADDING, frame.top + LINE * 0.7, WIDEST] as const;
    pen.save();
    // Stacked accents must not spill into another name.
    pen.beginPath();
    pen.rect(frame.left, frame.top + 2, width, LINE - 4);
    pen.clip();
    Object.assign(pen, { direction: "ltr", lineWidth: 8, strokeStyle: "#05030ad0", fillStyle: "#fff" });
    pen.strokeText(...place);
    pen.fillText(...place);
    pen.restore();
    this.left += width;
    this.frames.set(text, frame);
    this.changed = true;
    return frame;
  }
}
