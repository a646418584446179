import { Random } from "../../shared/core/random.ts";
import { type Canvas2D, createCanvas2D, fill, linear, oval, radial } from "./canvas.ts";

const SIZE = 1024;

/** The distant cavern, as a tile that repeats both ways: two layers of rock in red and green, and haze in blue. */
export function paintBackdrop(): HTMLCanvasElement {
  const ctx = createCanvas2D(SIZE, SIZE);
  fill(ctx, `M0 0H${SIZE}V${SIZE}H0Z`, "#000");
  ctx.globalCompositeOperation = "lighten";
  const random = new Random(11);
  paintRockLayer(ctx, random, 4, (level) => `rgb(${level} 0 0)`);
  paintRockLayer(ctx, random, 3, (level) => `rgb(0 ${level} 0)`);
  ctx.globalCompositeOperation = "lighter";
  for (let cloud = 0; cloud < 16; cloud++) {
    const x = ((cloud % 4) + random.next()) * (SIZE / 4);
    const y = ((cloud >> 2) + random.next()) * (SIZE / 4);
    const radius = random.between(130, 300);
    tiled(ctx, () => fill(ctx, oval(x, y, radius), radial(ctx, x, y, radius, "#000090", "#000060", "#00001c", "#000")));
  }
  return ctx.canvas;
}

/** Rows of ledges with spikes above and below, joined by pillars. */
function paintRockLayer(ctx: Canvas2D, random: Random, columns: number, shade: (level: number) => string): void {
  const rows = 2;
  const gap = SIZE / rows;
  for (let column = 0; column < columns; column++) {
    const x = ((column + random.between(0.2, 0.8)) * SIZE) / columns;
    const top = random.next() * SIZE;
    for (let row = 0; row < rows; row++) {
      const y = top + row * gap;
      const shapes = [
        pillar(random, x, y, gap, 90 / columns),
        ...ledge(random, x, y, random.between(240, 460) / columns),
      ];
      for (const { path, left, right } of shapes) {
        const lit = linear(ctx, [left, 0, right, 0], shade(150), shade(215), shade(255));
        tiled(ctx, () => fill(ctx, path, lit));
      }
    }
  }
}

interface Shape {
  path: string;
  left: number;
  right: number;
}

function pillar(random: Random, x: number, top: number, height: number, halfWidth: number): Shape {
  const waist = random.between(-0.35, 0.55);
  const side = (sign: number): string[] =>
    Array.from({ length: 33 }, (_, step) => {
      const flare = Math.abs(step / 16 - 1) ** 2;
      const half = halfWidth * Math.max(0, waist + flare * (1.5 - waist)) * random.between(0.82, 1.12);
      return `${x + sign * half} ${top + (height * step) / 32}`;
    });
  return { path: `M${[...side(-1), ...side(1).reverse()].join("L")}Z`, left: x - halfWidth, right: x + halfWidth };
}

function ledge(random: Random, x: number, y: number, reach: number): Shape[] {
  return Array.from({ length: 22 }, () => {
    const along = random.between(-1, 1);
    const [middle, bulk] = [x + along * reach, 1.15 - Math.abs(along)];
    const half = 5 + bulk * random.between(6, 16);
    const [up, down] = [8 + bulk * random.between(10, 60), 14 + bulk * random.between(20, 150)];
    const level = y + along * 10;
    const corners = [
      [-half * 1.5, 0],
      [-half * 0.5, -up * 0.45],
      [0, -up],
      [half * 0.6, -up * 0.35],
      [half * 1.5, 0],
      [half * 0.5, down * 0.3],
      [0, down],
      [-half * 0.45, down * 0.4],
    ] as const;
    const path = `M${corners.map(([dx, dy]) => `${middle + dx} ${level + dy}`).join("L")}Z`;
    return { path, left: middle - half, right: middle + half };
  });
}

function tiled(ctx: Canvas2D, paint: () => void): void {
  for (const x of [-SIZE, 0, SIZE]) {
    for (const y of [-SIZE, 0, SIZE]) {
      ctx.setTransform(1, 0, 0, 1, x, y);
      paint();
    }
  }
  ctx.resetTransform();
}
