export const QUALITIES = ["auto", "low", "medium", "high"] as const;
export type Quality = (typeof QUALITIES)[number];

export interface GraphicsSettings {
  quality: Quality;
  /** Disables camera shake, kick and drift, and dims flashes. */
  lessMotion: boolean;
}

export interface QualityLevel {
  /** The most pixels that the canvas may have. */
  pixels: number;
  /** The fraction of each effect's particles to emit. */
  particles: number;
  bloom: boolean;
  /** Automatic quality drops below this level when frames take longer than this. */
  slowMs: number;
}

// Resolution drops below 720p only when frames are slower than 30 Hz, so a battery saver's frame cap never blurs the
// image.
const LEVELS: readonly QualityLevel[] = [
  { pixels: 3840 * 2160, particles: 1, bloom: true, slowMs: 20 },
  { pixels: 2560 * 1440, particles: 1, bloom: false, slowMs: 24 },
  { pixels: 1280 * 720, particles: 0.7, bloom: false, slowMs: 42 },
  { pixels: 960 * 540, particles: 0.6, bloom: false, slowMs: 50 },
  { pixels: 640 * 360, particles: 0.4, bloom: false, slowMs: Number.POSITIVE_INFINITY },
];
const LEVEL_INDEX = { high: 0, medium: 1, low: 2 };
const WINDOW_MS = 600;
const MIN_FRAMES = 4;
const SMOOTH_MS = 18;
const INITIAL_BACKOFF_MS = 4000;

/**
 * Chooses the quality level. On "auto" it lowers the level as soon as frames are slow, and raises it with exponential
 * backoff.
 */
export class QualityGovernor {
  private quality: Quality = "auto";
  private readonly bestIndex: number;
  private index: number;
  private frames: number[] = [];
  private windowMs = 0;
  private smoothMs = 0;
  private backoffMs = INITIAL_BACKOFF_MS;

  constructor(softwareRendering: boolean) {
    this.bestIndex = softwareRendering ? LEVEL_INDEX.low : LEVEL_INDEX.high;
    this.index = this.bestIndex;
  }

  get level(): QualityLevel {
    return LEVELS[this.quality === "auto" ? this.index : LEVEL_INDEX[this.quality]] as QualityLevel;
  }

  setQuality(quality: Quality): void {
    this.quality = quality;
  }

  /** Takes the wall time since the last frame. */
  record(frameMs: number): void {
    if (this.quality !== "auto") return;
    this.frames.push(frameMs);
    this.windowMs += frameMs;
    if (this.windowMs < WINDOW_MS || this.frames.length < MIN_FRAMES) return;
    // The median ignores one long frame, such as loading a map or coming back to the tab.
    this.adjust(this.frames.sort((a, b) => a - b)[(this.frames.length - 1) >> 1] as number);
    this.frames = [];
    this.windowMs = 0;
  }

  private adjust(medianMs: number): void {
    const hasHeadroom = medianMs < Math.max(SMOOTH_MS, (LEVELS[this.index - 1]?.slowMs ?? 0) * 0.55);
    this.smoothMs = hasHeadroom ? this.smoothMs + WINDOW_MS : 0;
    const { slowMs } = this.level;
    if (medianMs > slowMs) {
      this.index = Math.min(LEVELS.length - 1, this.index + (medianMs > 2 * slowMs ? 2 : 1));
    } else if (this.smoothMs >= this.backoffMs && this.index > this.bestIndex) {
      this.index--;
      this.smoothMs = 0;
      this.backoffMs *= 2;
    }
  }
}
