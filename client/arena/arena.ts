import { TICK_RATE } from "../../shared/core/time.ts";
import { clamp, type Vec } from "../../shared/core/vector.ts";
import { paintSprites } from "../art/sprites.ts";
import { Camera, type Focus } from "../drawing/camera.ts";
import type { Area } from "../drawing/clear-shift.ts";
import { DrawContext } from "../drawing/draw-context.ts";
import { openScreen, type Screen } from "../gpu/screen.ts";
import type { View } from "../match/view.ts";
import type { Placement } from "./entities/turrets.ts";
import { type BuildOverlay, MatchRenderer } from "./match-renderer.ts";
import { type GraphicsSettings, QualityGovernor } from "./quality.ts";
import { RenderPipeline } from "./render-pipeline.ts";

export interface ArenaOptions {
  /** Called once a frame with wall time. Null draws only the backdrop. The match can change on any frame. */
  nextView(nowMs: number): View | null;
  graphics: GraphicsSettings;
}

/** A larger jump in ticks means a new match, or a long time in a hidden tab. Either way, effects are reset. */
const MAX_TICK_GAP = 2 * TICK_RATE;
const REDUCED_FLASH_STRENGTH = 0.3;
/** The minimum CSS pixels per label pixel, so that labels stay readable on small screens. */
const MIN_LABEL_SCALE = 0.78;

/** Fills `parent` with the arena's canvas. Without WebGL it rejects with a message for the player. */
export async function createArena(parent: HTMLElement, options: ArenaOptions): Promise<Arena> {
  return new Arena(await openScreen(parent), options);
}

/** The page's interface to rendering: draws the current match, and converts between page and world coordinates. */
export class Arena {
  private readonly screen: Screen;
  private readonly camera = new Camera();
  private readonly context = new DrawContext(paintSprites(), this.camera);
  private readonly pipeline: RenderPipeline;
  private readonly governor: QualityGovernor;
  private readonly overlay: BuildOverlay = { placement: null, highlighted: 0 };
  private readonly resizeObserver = new ResizeObserver(() => this.measure());
  private current: { matchRenderer: MatchRenderer; map: View["map"]; tick: number } | null = null;
  /** The canvas's bounds, in CSS pixels. */
  private bounds: Area = { left: 0, top: 0, width: 1, height: 1 };
  private lastMs: number | null = null;

  constructor(screen: Screen, options: ArenaOptions) {
    this.screen = screen;
    this.pipeline = new RenderPipeline(screen.gpu, this.context);
    this.governor = new QualityGovernor(screen.software);
    this.setGraphics(options.graphics);
    this.measure();
    this.resizeObserver.observe(screen.canvas);
    document.fonts.addEventListener("loadingdone", this.pipeline.textAtlas.invalidate);
    screen.run({
      update: (nowMs) => this.draw(options.nextView(nowMs), nowMs),
      render: (target) => this.pipeline.render(target),
    });
  }

  /** Takes a pointer's `clientX` and `clientY`. The camera moves, so the result is valid for one frame. */
  toWorld(onPage: Vec): Vec {
    return remap(onPage, this.bounds, this.camera.area);
  }

  toPage(inWorld: Vec): Vec {
    return remap(inWorld, this.camera.area, this.bounds);
  }

  visibleArea(): Area {
    return { ...this.camera.area };
  }

  get canvas(): HTMLCanvasElement {
    return this.screen.canvas;
  }

  /** Ends every effect and trail, because the next frame does not follow from the last. */
  cut(): void {
    this.current = null;
  }

  setFocus(focus: Focus): void {
    this.camera.focus = focus;
  }

  /** The camera keeps the ship and the core from under this part of the page. */
  setCover(onPage: Area | null): void {
    const { left, top, width, height } = this.bounds;
    this.camera.cover = onPage && {
      left: (onPage.left - left) / width,
      top: (onPage.top - top) / height,
      width: onPage.width / width,
      height: onPage.height / height,
    };
  }

  setPlacement(placement: Placement | null): void {
    this.overlay.placement = placement;
  }

  /** Shows a turret's range. 0 for none. */
  setHighlight(turret: number): void {
    this.overlay.highlighted = turret;
  }

  setGraphics({ quality, lessMotion }: GraphicsSettings): void {
    this.governor.setQuality(quality);
    this.camera.reducedMotion = lessMotion;
    this.context.flashStrength = lessMotion ? REDUCED_FLASH_STRENGTH : 1;
  }

  destroy(): void {
    this.resizeObserver.disconnect();
    document.fonts.removeEventListener("loadingdone", this.pipeline.textAtlas.invalidate);
    this.screen.destroy();
  }

  private measure(): void {
    const { left, top, width, height } = this.screen.canvas.getBoundingClientRect();
    if (width < 1 || height < 1) return;
    this.bounds = { left, top, width, height };
    this.camera.fit(width / height);
    this.context.labelScale = clamp((MIN_LABEL_SCALE * this.camera.area.width) / width, 1, 2);
  }

  private draw(view: View | null, nowMs: number): void {
    const { context, pipeline } = this;
    const frameMs = Math.max(0, nowMs - (this.lastMs ?? nowMs));
    this.lastMs = nowMs;
    this.governor.record(frameMs);
    this.applyQuality();
    context.clear();
    context.clock.advance(view?.elapsed ?? frameMs / 1000);
    pipeline.textAtlas.beginFrame();
    pipeline.cavern.setMap(view?.map ?? null);
    const matchRenderer = this.matchRendererFor(view);
    if (!view || !matchRenderer) return;
    context.side = view.me?.side ?? null;
    this.camera.update(view, Math.min(frameMs / 1000, 0.25));
    pipeline.cavern.drawDecorations(context);
    matchRenderer.draw(view, this.overlay);
  }

  private matchRendererFor(view: View | null): MatchRenderer | undefined {
    const { current, pipeline } = this;
    if (view && current?.map === view.map && Math.abs(view.tick - current.tick) < MAX_TICK_GAP) {
      current.tick = view.tick;
      return current.matchRenderer;
    }
    pipeline.emberSource.embers?.clear();
    this.camera.snap();
    this.current = view && {
      matchRenderer: new MatchRenderer(this.context, pipeline.textAtlas, pipeline.emberSource),
      map: view.map,
      tick: view.tick,
    };
    return this.current?.matchRenderer;
  }

  private applyQuality(): void {
    const { pixels, particles, bloom } = this.governor.level;
    const { width, height } = this.bounds;
    const density = Math.min(devicePixelRatio, Math.sqrt(pixels / (width * height)));
    this.screen.resize(Math.ceil(width * density), Math.ceil(height * density));
    this.screen.setBloom(bloom);
    this.context.particleDensity = particles;
  }
}

function remap({ x, y }: Vec, from: Area, to: Area): Vec {
  return {
    x: to.left + ((x - from.left) / from.width) * to.width,
    y: to.top + ((y - from.top) / from.height) * to.height,
  };
}
