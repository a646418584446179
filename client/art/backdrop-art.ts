import { Random } from "../../shared/core/random.ts";
import { createPen, fill, linear, oval, type Pen, radial } from "./pen.ts";

const SIZE = 1024;

/** The distant cavern, as a tile that repeats both ways: two layers of rock in red and green, and haze in blue. */
export function paintBackdrop(): HTMLCanvasElement {
  const pen = createPen(SIZE, SIZE);
  fill(pen, `M0 0H${SIZE}V${SIZE}H0Z`, "#000");
  pen.globalCompositeOperation = "lighten";
  const random = new Random(11);
  paintRockLayer(pen, random, 4, (level) => `rgb(${level} 0 0)`);
  paintRockLayer(pen, random, 3, (level) => `rgb(0 ${level} 0)`);
  pen.globalCompositeOperation = "lighter";
  for (let cloud = 0; cloud < 16; cloud++) {
    const x = ((cloud % 4) + random.next()) * (SIZE / 4);
    const y = ((cloud >> 2) + random.next()) * (SIZE / 4);
    const radius = random.between(130, 300);
    tiled(pen, () => fill(pen, oval(x, y, radius), radial(pen, x, y, radius, "#000090", "#000060", "#00001c", "#000")));
  }
  return pen.canvas;
}

/** Rows of ledges that bristle above and below, joined by columns. */
function paintRockLayer(pen: Pen, random: Random, columns: number, shade: (level: number) => string): void {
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
        const lit = linear(pen, [left, 0, right, 0], shade(150), shade(215), shade(255));
        tiled(pen, () => fill(pen, path, lit));
      }
    }
  }
}

interface Shape {
  path: string;
  left: number;
  right: number;
}

function pillar(random: Random, x: number, top: number, height: number, girth: number): Shape {
  const waist = random.between(-0.35, 0.55);
  const side = (sign: number): string[] =>
    Array.from({ length: 33 }, (_, step) => {
      const flare = Math.abs(step / 16 - 1) ** 2;
      const half = girth * Math.max(0, waist + flare * (1.5 - waist)) * random.between(0.82, 1.12);
      return `${x + sign * half} ${top + (height * step) / 32}`;
    });
  return { path: `M${[...side(-1), ...side(1).reverse()].join("L")}Z`, left: x - girth, right: x + girth };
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

function tiled(pen: Pen, paint: () => void): void {
  for (const x of [-SIZE, 0, SIZE]) {
    for (const y of [-SIZE, 0, SIZE]) {
      pen.setTransform(1, 0, 0, 1, x, y);
      paint();
    }
  }
  pen.resetTransform();
}
