import { TICK_RATE } from "../../shared/core/time.ts";
import { clamp, type Vec } from "../../shared/core/vector.ts";
import { paintSprites } from "../art/sprites.ts";
import type { View } from "../match/view.ts";
import { Brush } from "./brush.ts";
import { type Area, Camera, type Focus } from "./camera.ts";
import type { Placement } from "./figures/turrets.ts";
import { openScreen, type Screen } from "./gpu/screen.ts";
import { Picture, type Pointing } from "./picture.ts";
import { type Graphics, QualityGovernor } from "./quality.ts";
import { Renderer } from "./renderer.ts";

export interface ArenaOptions {
  /** Called once a frame with wall time. Null shows the empty cavern. Any frame may be of another match. */
  nextView(nowMs: number): View | null;
  graphics: Graphics;
}

/** A view whose tick is further than this from the last one's is of another match, or of one long unseen. */
const LONGEST_TICK_GAP = 2 * TICK_RATE;
const GENTLE_FLASHES = 0.3;
/** Labels are drawn at no fewer page pixels than this for each of their own. */
const SMALLEST_LABELS = 0.78;

/** Fills `parent` with the arena. Without WebGL it rejects, with a sentence for the player. */
export async function createArena(parent: HTMLElement, options: ArenaOptions): Promise<Arena> {
  return new Arena(await openScreen(parent), options);
}

/** The picture of whatever match the page is showing. */
export class Arena {
  private readonly screen: Screen;
  private readonly camera = new Camera();
  private readonly brush = new Brush(paintSprites(), this.camera);
  private readonly renderer: Renderer;
  private readonly governor: QualityGovernor;
  private readonly pointing: Pointing = { placement: null, highlighted: 0 };
  private readonly resizes = new ResizeObserver(() => this.measure());
  private showing: { picture: Picture; map: View["map"]; tick: number } | null = null;
  /** The canvas's place in the window. */
  private box: Area = { left: 0, top: 0, width: 1, height: 1 };
  private lastMs: number | null = null;

  constructor(screen: Screen, options: ArenaOptions) {
    this.screen = screen;
    this.renderer = new Renderer(screen.gpu, this.brush);
    this.governor = new QualityGovernor(screen.software);
    this.setGraphics(options.graphics);
    this.measure();
    this.resizes.observe(screen.canvas);
    document.fonts.addEventListener("loadingdone", this.renderer.lettering.invalidate);
    screen.run({
      update: (nowMs) => this.draw(options.nextView(nowMs), nowMs),
      render: (target) => this.renderer.render(target),
    });
  }

  /** From a pointer's `clientX` and `clientY`. The camera moves, so ask again each frame. */
  toWorld(onPage: Vec): Vec {
    return remap(onPage, this.box, this.camera.area);
  }

  toPage(inWorld: Vec): Vec {
    return remap(inWorld, this.camera.area, this.box);
  }

  visibleArea(): Area {
    return { ...this.camera.area };
  }

  setFocus(focus: Focus): void {
    this.camera.focus = focus;
  }

  setPlacement(placement: Placement | null): void {
    this.pointing.placement = placement;
  }

  /** Shows a turret's range. 0 for none. */
  setHighlight(turret: number): void {
    this.pointing.highlighted = turret;
  }

  setGraphics({ quality, lessMotion }: Graphics): void {
    this.governor.choose(quality);
    this.camera.steady = lessMotion;
    this.brush.flashes = lessMotion ? GENTLE_FLASHES : 1;
  }

  destroy(): void {
    this.resizes.disconnect();
    document.fonts.removeEventListener("loadingdone", this.renderer.lettering.invalidate);
    this.screen.destroy();
  }

  private measure(): void {
    const { left, top, width, height } = this.screen.canvas.getBoundingClientRect();
    if (width < 1 || height < 1) return;
    this.box = { left, top, width, height };
    this.camera.fit(width / height);
    this.brush.labelScale = clamp((SMALLEST_LABELS * this.camera.area.width) / width, 1, 2);
  }

  private draw(view: View | null, nowMs: number): void {
    const { brush, renderer } = this;
    const frameMs = Math.max(0, nowMs - (this.lastMs ?? nowMs));
    this.lastMs = nowMs;
    this.governor.record(frameMs);
    this.applyDetail();
    brush.clear();
    brush.clock.advance(view?.elapsed ?? frameMs / 1000);
    renderer.lettering.beginFrame();
    renderer.cavern.show(view?.map ?? null);
    const picture = this.pictureOf(view);
    if (!view || !picture) return;
    brush.side = view.me?.side ?? null;
    this.camera.update(view, Math.min(frameMs / 1000, 0.25));
    renderer.cavern.drawScenery(brush);
    picture.draw(view, this.pointing);
  }

  private pictureOf(view: View | null): Picture | undefined {
    const { showing, renderer } = this;
    if (view && showing?.map === view.map && Math.abs(view.tick - showing.tick) < LONGEST_TICK_GAP) {
      showing.tick = view.tick;
      return showing.picture;
    }
    renderer.burning.embers?.clear();
    this.camera.cut();
    this.showing = view && {
      picture: new Picture(this.brush, renderer.lettering, renderer.burning),
      map: view.map,
      tick: view.tick,
    };
    return this.showing?.picture;
  }

  private applyDetail(): void {
    const { pixels, particles, bloom } = this.governor.detail;
    const { width, height } = this.box;
    const density = Math.min(devicePixelRatio, Math.sqrt(pixels / (width * height)));
    this.screen.resize(Math.ceil(width * density), Math.ceil(height * density));
    this.screen.setBloom(bloom);
    this.brush.richness = particles;
  }
}

function remap({ x, y }: Vec, from: Area, to: Area): Vec {
  return {
    x: to.left + ((x - from.left) / from.width) * to.width,
    y: to.top + ((y - from.top) / from.height) * to.height,
  };
}
