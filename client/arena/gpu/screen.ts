import Phaser from "phaser";
import { Gpu, type Target } from "./gpu.ts";

const NO_WEBGL =
  "Emberdeep needs WebGL, so turn on hardware acceleration in your browser's settings or try another browser.";

export interface Show {
  /** Called for every frame, even while the context is lost. */
  update(nowMs: number): void;
  render(target: Target): void;
}

/** A Phaser game of one scene, whose canvas fills its parent. */
export interface Screen {
  canvas: HTMLCanvasElement;
  gpu: Gpu;
  /** Whether WebGL is being done by the CPU. */
  software: boolean;
  run(show: Show): void;
  /** In device pixels. */
  resize(width: number, height: number): void;
  setBloom(on: boolean): void;
  destroy(): void;
}

export async function openScreen(parent: HTMLElement): Promise<Screen> {
  const canvas = document.createElement("canvas");
  const context = canvas.getContext("webgl", { alpha: false, antialias: false, depth: false, stencil: false });
  if (!context) throw new Error(NO_WEBGL);
  const scene = await startScene(parent, canvas, context);
  canvas.style.cssText = "display: block; width: 100%; height: 100%";
  let bloom: Phaser.Filters.ParallelFilters | undefined;
  return {
    canvas,
    gpu: new Gpu(scene.renderer as Phaser.Renderer.WebGL.WebGLRenderer),
    software: isSoftware(context),
    run(show) {
      scene.events.on(Phaser.Scenes.Events.UPDATE, (nowMs: number) => {
        // Phaser asks for its next frame only if this one returns, so one error would freeze the game for good.
        try {
          show.update(nowMs);
        } catch (error) {
          reportError(error);
        }
      });
      scene.add.existing(new Stage(scene, show));
    },
    resize(width, height) {
      if (width !== canvas.width || height !== canvas.height) scene.scale.resize(width, height);
    },
    setBloom(on) {
      const settings = { threshold: 0.62, blurRadius: 5, blurSteps: 3, blurQuality: 1, blendAmount: 0.24 };
      if (on) bloom ??= Phaser.Actions.AddEffectBloom(scene.cameras.main, settings)[0]?.parallelFilters;
      bloom?.setActive(on);
    },
    destroy: () => scene.game.destroy(true),
  };
}

function startScene(
  parent: HTMLElement,
  canvas: HTMLCanvasElement,
  context: WebGLRenderingContext,
): Promise<Phaser.Scene> {
  return new Promise((resolve) => {
    new Phaser.Game({
      type: Phaser.WEBGL,
      parent,
      canvas,
      context: context as never,
      width: 16,
      height: 9,
      banner: false,
      autoFocus: false,
      audio: { noAudio: true },
      input: { keyboard: false, mouse: false, touch: false, gamepad: false },
      scale: { mode: Phaser.Scale.NONE, expandParent: false },
      render: { clearBeforeRender: false, stencil: false, maxTextures: 4 },
      scene: {
        create(this: Phaser.Scene): void {
          resolve(this);
        },
      },
    });
  });
}

/** The whole arena is one game object, since thousands of them would cost more than the frame has to spend. */
class Stage extends Phaser.GameObjects.GameObject {
  readonly blendMode = Phaser.BlendModes.NORMAL;
  private readonly show: Show;

  constructor(scene: Phaser.Scene, show: Show) {
    super(scene, "Stage");
    this.show = show;
  }

  renderWebGL(_renderer: unknown, stage: Stage, target: Target): void {
    stage.show.render(target);
  }
}

function isSoftware(gl: WebGLRenderingContext): boolean {
  const plain: string = gl.getParameter(gl.RENDERER);
  const info = plain === "WebKit WebGL" ? gl.getExtension("WEBGL_debug_renderer_info") : null;
  return /swiftshader|llvmpipe|software|basic render/i.test(
    info ? gl.getParameter(info.UNMASKED_RENDERER_WEBGL) : plain,
  );
}
