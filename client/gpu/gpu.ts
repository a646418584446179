// The only file that uses Phaser's WebGL wrappers, so all the casts that their typings need are here. Phaser recreates
// resources made through these wrappers after a lost context.
import type { Pixels } from "../art/pixels.ts";
import { phaser } from "./phaser.ts";
import { MAX_QUADS, type QuadSource } from "./quad-batch.ts";

export type Texture = Phaser.Renderer.WebGL.Wrappers.WebGLTextureWrapper;
export type RenderTarget = Phaser.Renderer.WebGL.DrawingContext;
export type Uniforms = Record<string, number | readonly number[]>;

/** The contents of a texture with two floats per texel. */
export interface FloatPairs {
  width: number;
  height: number;
  data: Float32Array;
}

export interface Shader {
  vertex: string;
  fragment: string;
  /** Each attribute is a number of floats, or four bytes normalised to 0 to 1. */
  attributes: Record<string, number | "bytes">;
  /** Disables blending, which is faster. */
  opaque?: boolean;
}

/** Draws one source of quads with one shader, in one call. */
export type Pass = (target: RenderTarget, textures: Record<string, Texture>, uniforms: Uniforms) => void;

export class Gpu {
  private readonly renderer: Phaser.Renderer.WebGL.WebGLRenderer;
  private readonly programs = new Map<Shader, Phaser.Renderer.WebGL.Wrappers.WebGLProgramWrapper>();
  private readonly indices: Phaser.Renderer.WebGL.Wrappers.WebGLBufferWrapper;

  constructor(renderer: Phaser.Renderer.WebGL.WebGLRenderer) {
    this.renderer = renderer;
    const corners = [0, 1, 2, 2, 1, 3];
    const indices = new Uint16Array(MAX_QUADS * 6).map((_, at) => Math.floor(at / 6) * 4 + (corners[at % 6] as number));
    renderer.glWrapper.updateVAO({ vao: null } as never);
    this.indices = renderer.createIndexBuffer(indices.buffer, renderer.gl.STATIC_DRAW);
    // Phaser would go on to delete these in the restored context, which WebGL reports as an error.
    renderer.on(phaser.RendererEvents.LOSE_WEBGL, () => {
      for (const wrapper of renderer.glFramebufferWrappers) wrapper.webGLFramebuffer = null;
    });
  }

  /** A canvas is uploaded with premultiplied alpha. Pixels are data, and are uploaded unchanged. */
  texture(source: HTMLCanvasElement | Pixels, style: "plain" | "repeating" | "mipmapped"): Texture {
    const { gl } = this.renderer;
    const shrink = style === "mipmapped" ? gl.LINEAR_MIPMAP_NEAREST : gl.LINEAR;
    const wrap = style === "repeating" ? gl.REPEAT : gl.CLAMP_TO_EDGE;
    const isData = "rgba" in source;
    const { width, height } = source;
    const pixels = isData ? source.rgba : source;
    return this.renderer.createTexture2D(
      0,
      shrink,
      gl.LINEAR,
      wrap,
      wrap,
      gl.RGBA,
      pixels,
      width,
      height,
      !isData,
      false,
      false,
    );
  }

  /** Uploads a texture's canvas again. */
  refresh(texture: Texture): void {
    const { pixels, width, height, wrapS, wrapT, minFilter, magFilter, format } = texture;
    texture.update(pixels as object, width, height, false, wrapS, wrapT, minFilter, magFilter, format);
  }

  /** Null if vertex shaders can't read float textures. A shader reads each pair as `.ra`. */
  floatTexture({ width, height, data }: FloatPairs): Texture | null {
    const { renderer } = this;
    const { gl } = renderer;
    if (!gl.getExtension("OES_texture_float") || gl.getParameter(gl.MAX_VERTEX_TEXTURE_IMAGE_UNITS) === 0) return null;
    const [filter, wrap] = [gl.NEAREST, gl.CLAMP_TO_EDGE];
    const texture = renderer.createTexture2D(0, filter, filter, wrap, wrap, gl.RGBA, undefined, width, height);
    const upload = (): void => {
      // A restored context starts with its extensions off.
      gl.getExtension("OES_texture_float");
      renderer.glTextureUnits.bind(texture, 0);
      renderer.glWrapper.updateTexturing({ texturing: { flipY: false, premultiplyAlpha: false } } as never);
      gl.texImage2D(gl.TEXTURE_2D, 0, gl.LUMINANCE_ALPHA, width, height, 0, gl.LUMINANCE_ALPHA, gl.FLOAT, data);
    };
    upload();
    renderer.on(phaser.RendererEvents.RESTORE_WEBGL, upload);
    return texture;
  }

  release(texture: Texture): void {
    this.renderer.glTextureUnits.unbindTexture(texture);
    this.renderer.deleteTexture(texture);
  }

  /** An off-screen render target. Its `texture` holds the result. */
  target(width: number, height: number): RenderTarget {
    return new phaser.DrawingContext(this.renderer, { width, height });
  }

  /** Blocks until the GPU finishes, so don't call it during a frame. Returns the bottom row first. */
  read(target: RenderTarget, left: number, bottom: number, width: number, height: number): Pixels {
    const { gl } = this.renderer;
    const rgba = new Uint8Array(width * height * 4);
    target.beginDraw();
    gl.readPixels(left, bottom, width, height, gl.RGBA, gl.UNSIGNED_BYTE, rgba);
    return { width, height, rgba };
  }

  pass(shader: Shader, quads: QuadSource): Pass {
    const { renderer } = this;
    const { gl } = renderer;
    const program = this.programs.get(shader) ?? renderer.createProgram(shader.vertex, shader.fragment);
    this.programs.set(shader, program);
    const buffer = renderer.createVertexBuffer(quads.data, gl.DYNAMIC_DRAW);
    const layout = Object.entries(shader.attributes).map(([name, size]) =>
      size === "bytes" ? { name, size: 4, type: gl.UNSIGNED_BYTE, normalized: true } : { name, size, type: gl.FLOAT },
    );
    const vertices = new phaser.VertexBufferLayout(renderer, { layout } as never, buffer as never);
    const vao = renderer.createVAO(program, this.indices, [vertices as never]);
    return (target, textures, uniforms) => {
      if (quads.count === 0) return;
      buffer.update(quads.count * 4 * vertices.layout.stride);
      for (const name in uniforms) program.setUniform(name, uniforms[name] as number[]);
      for (const [unit, name] of Object.keys(textures).entries()) program.setUniform(name, unit);
      const blend = target.state.blend as { enabled: boolean };
      blend.enabled = !shader.opaque;
      renderer.drawElements(target, Object.values(textures), program, vao, quads.count * 6, 0, gl.TRIANGLES);
      blend.enabled = true;
    };
  }
}
