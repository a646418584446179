export const QUALITIES = ["auto", "low", "medium", "high"] as const;
export type Quality = (typeof QUALITIES)[number];

export interface Graphics {
  quality: Quality;
  /** No shake, kick or drifting camera, and gentler flashes. */
  lessMotion: boolean;
}

export interface Detail {
  /** The most pixels that the canvas may have. */
  pixels: number;
  /** The share of each effect's particles that are made. */
  particles: number;
  bloom: boolean;
  /** Automatic quality leaves this rung when frames take longer than this. */
  slowMs: number;
}

// Only frames slower than a 30 Hz screen's are worth a blurred picture: a battery saver alone never costs sharpness.
const RUNGS: readonly Detail[] = [
  { pixels: 3840 * 2160, particles: 1, bloom: true, slowMs: 20 },
  { pixels: 2560 * 1440, particles: 1, bloom: false, slowMs: 24 },
  { pixels: 1280 * 720, particles: 0.7, bloom: false, slowMs: 42 },
  { pixels: 960 * 540, particles: 0.6, bloom: false, slowMs: 50 },
  { pixels: 640 * 360, particles: 0.4, bloom: false, slowMs: Number.POSITIVE_INFINITY },
];
const RUNG_OF = { high: 0, medium: 1, low: 2 };
const WINDOW_MS = 600;
const FEWEST_FRAMES = 4;
const SMOOTH_MS = 18;
const FIRST_PATIENCE_MS = 4000;

/** Picks the detail to draw at. On automatic it steps down at once when frames drop, and back up with growing caution. */
export class QualityGovernor {
  private quality: Quality = "auto";
  private readonly best: number;
  private rung: number;
  private frames: number[] = [];
  private windowMs = 0;
  private smoothMs = 0;
  private patienceMs = FIRST_PATIENCE_MS;

  constructor(softwareRendering: boolean) {
    this.best = softwareRendering ? RUNG_OF.low : RUNG_OF.high;
    this.rung = this.best;
  }

  get detail(): Detail {
    return RUNGS[this.quality === "auto" ? this.rung : RUNG_OF[this.quality]] as Detail;
  }

  choose(quality: Quality): void {
    this.quality = quality;
  }

  /** Takes the wall time since the last frame. */
  record(frameMs: number): void {
    if (this.quality !== "auto") return;
    this.frames.push(frameMs);
    this.windowMs += frameMs;
    if (this.windowMs < WINDOW_MS || this.frames.length < FEWEST_FRAMES) return;
    // The median ignores one long frame, such as loading a map or coming back to the tab.
    this.judge(this.frames.sort((a, b) => a - b)[(this.frames.length - 1) >> 1] as number);
    this.frames = [];
    this.windowMs = 0;
  }

  private judge(typicalMs: number): void {
    const roomToSpare = typicalMs < Math.max(SMOOTH_MS, (RUNGS[this.rung - 1]?.slowMs ?? 0) * 0.55);
    this.smoothMs = roomToSpare ? this.smoothMs + WINDOW_MS : 0;
    const { slowMs } = this.detail;
    if (typicalMs > slowMs) {
      this.rung = Math.min(RUNGS.length - 1, this.rung + (typicalMs > 2 * slowMs ? 2 : 1));
    } else if (this.smoothMs >= this.patienceMs && this.rung > this.best) {
      this.rung--;
      this.smoothMs = 0;
      this.patienceMs *= 2;
    }
  }
}
