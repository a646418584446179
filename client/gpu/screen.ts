import { Gpu, type RenderTarget } from "./gpu.ts";
import { phaser } from "./phaser.ts";

const NO_WEBGL =
  "Emberdeep needs WebGL, so turn on hardware acceleration in your browser's settings or try another browser.";

export interface FrameCallbacks {
  /** Called for every frame, even while the context is lost. */
  update(nowMs: number): void;
  render(target: RenderTarget): void;
}

/** A Phaser game of one scene, whose canvas fills its parent. */
export interface Screen {
  canvas: HTMLCanvasElement;
  gpu: Gpu;
  /** Whether WebGL is rendered on the CPU. */
  software: boolean;
  run(callbacks: FrameCallbacks): void;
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
    run(callbacks) {
      scene.events.on(phaser.SceneEvents.UPDATE, (nowMs: number) => {
        // Phaser requests the next frame only if this one returns, so an uncaught error would stop the game
        // permanently.
        try {
          callbacks.update(nowMs);
        } catch (error) {
          reportError(error);
        }
      });
      scene.add.existing(new ArenaObject(scene, callbacks));
    },
    resize(width, height) {
      if (width !== canvas.width || height !== canvas.height) scene.scale.resize(width, height);
    },
    setBloom(on) {
      const settings = { threshold: 0.62, blurRadius: 5, blurSteps: 3, blurQuality: 1, blendAmount: 0.24 };
      if (on) bloom ??= phaser.AddEffectBloom(scene.cameras.main, settings)[0]?.parallelFilters;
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
    new phaser.Game({
      type: phaser.WEBGL,
      parent,
      canvas,
      context: context as never,
      width: 16,
      height: 9,
      banner: false,
      autoFocus: false,
      audio: { noAudio: true },
      input: { keyboard: false, mouse: false, touch: false, gamepad: false },
      scale: { mode: phaser.ScaleModes.NONE, expandParent: false },
      render: { clearBeforeRender: false, stencil: false, maxTextures: 4 },
      scene: {
        create(this: Phaser.Scene): void {
          resolve(this);
        },
      },
    });
  });
}

/** The whole arena is one game object, because thousands of game objects would exceed the frame budget. */
class ArenaObject extends phaser.GameObject {
  readonly blendMode = phaser.BlendModes.NORMAL;
  private readonly callbacks: FrameCallbacks;

  constructor(scene: Phaser.Scene, callbacks: FrameCallbacks) {
    super(scene, "Arena");
    this.callbacks = callbacks;
  }

  renderWebGL(_renderer: unknown, object: ArenaObject, target: RenderTarget): void {
    object.callbacks.render(target);
  }
}

function isSoftware(gl: WebGLRenderingContext): boolean {
  const plain: string = gl.getParameter(gl.RENDERER);
  const info = plain === "WebKit WebGL" ? gl.getExtension("WEBGL_debug_renderer_info") : null;
  return /swiftshader|llvmpipe|software|basic render/i.test(
    info ? gl.getParameter(info.UNMASKED_RENDERER_WEBGL) : plain,
  );
}
