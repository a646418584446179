// Grey, to be tinted by the palette. Each is rooted near its left edge and grows to the right.
import { Random } from "../../shared/core/random.ts";
import { type Art, type Canvas2D, fill, linear, oval, stroke } from "./canvas.ts";

export const DECORATION_SIZE = 72;

const PAINTERS = {
  crystals(ctx: Canvas2D, random: Random): void {
    for (const lean of [-0.8, 0.75, 0, -0.42, 0.4]) {
      ctx.save();
      ctx.translate(0, lean * 12);
      ctx.rotate(lean * 0.85 + random.between(-0.1, 0.1));
      const reach = lean === 0 ? 64 : random.between(24, 42);
      const half = reach * 0.075 + 2.4;
      const neck = reach - half * 1.5;
      const lit = (dim: string, bright: string): CanvasGradient =>
        linear(ctx, [0, 0, neck * 0.8, 0], `${dim}0`, dim, bright);
      fill(ctx, `M0 ${-half}H${neck}L${reach} 0L${neck} ${half}H0Z`, lit("#555", "#888"));
      fill(ctx, `M0 ${-half}H${neck}L${reach} 0L${neck - 1} ${half / 3}H0Z`, lit("#888", "#ccc"));
      fill(ctx, `M0 ${-half}H${neck}L${reach} 0L${neck - 1} ${-half / 3}H0Z`, lit("#bbb", "#fff"));
      ctx.restore();
    }
  },
  spikes(ctx: Canvas2D, random: Random): void {
    for (const y of [-20, 19, 0]) {
      const reach = (62 - Math.abs(y) * 1.4) * random.between(0.7, 1);
      const half = 6 + reach * 0.14;
      const edge = `M-4 ${y - half}L${reach * 0.4} ${y - half * 0.55}L${reach} ${y}`;
      fill(
        ctx,
        `${edge}L${reach * 0.55} ${y + half * 0.45}L-4 ${y + half}Z`,
        linear(ctx, [0, 0, reach, 0], "#444", "#888"),
      );
      fill(ctx, `${edge}L-4 ${y - 1}Z`, linear(ctx, [0, 0, reach, 0], "#888", "#fff"));
    }
  },
  vines(ctx: Canvas2D, random: Random): void {
    for (const y of [-20, -8, 5, 18]) {
      const reach = random.between(26, 60);
      const sway = (x: number): number => y + Math.sin(x / 9 + y) * 2.5;
      for (let x = 0; x < reach; x += 5) {
        stroke(ctx, `M${x} ${sway(x)}L${x + 5} ${sway(x + 5)}`, "#888", 1.2);
        const side = x % 2 === 0 ? 1 : -1;
        fill(
          ctx,
          `M${x} ${sway(x)}q0 ${side * 5} 6 ${side * 5}q0 ${-side * 5} -6 ${-side * 5}`,
          side > 0 ? "#ddd" : "#999",
        );
      }
    }
  },
  ferns(ctx: Canvas2D, random: Random): void {
    for (let blade = 0; blade < 17; blade++) {
      const [y, reach] = [random.between(-18, 18), random.between(18, 48)];
      const tip = `${reach} ${y * 1.5 + random.between(-6, 6)}`;
      const shade = linear(ctx, [0, 0, 48, 0], "#333", blade % 2 === 0 ? "#fff" : "#aaa");
      fill(
        ctx,
        `M0 ${y / 2 - 2.5}Q${reach * 0.8} ${y / 2 - 3} ${tip}Q${reach * 0.7} ${y / 2 + 2} 0 ${y / 2 + 2.5}Z`,
        shade,
      );
    }
  },
  mushrooms(ctx: Canvas2D, random: Random): void {
    for (const y of [-17, 16, 0]) {
      const reach = (42 - Math.abs(y)) * random.between(0.75, 1);
      const cap = reach * 0.3;
      stroke(ctx, `M0 ${y / 2}Q${reach / 2} ${y / 2} ${reach} ${y}`, "#888", cap / 3);
      const dome = `M${reach - 2} ${y - cap}c${cap * 1.2} 1 ${cap * 1.2} ${cap * 2 - 1} 0 ${cap * 2}Z`;
      fill(ctx, dome, linear(ctx, [reach - 2, 0, reach + cap, 0], "#fff", "#999"));
      fill(ctx, oval(reach - 2, y, 1.4, cap), "#fff");
    }
  },
};

export type DecorationKind = keyof typeof PAINTERS;
export const DECORATION_KINDS = Object.keys(PAINTERS) as DecorationKind[];

export function decorationArt(kind: DecorationKind, seed: number): Art {
  return {
    width: DECORATION_SIZE,
    height: DECORATION_SIZE,
    density: kind === "crystals" ? 2 : 1.5,
    paint(ctx) {
      ctx.translate(6 - DECORATION_SIZE / 2, 0);
      PAINTERS[kind](ctx, new Random(seed));
    },
  };
}
