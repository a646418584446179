import { Random } from "../../shared/core/random.ts";

/**
 * A square tile of smooth, seamless noise, in row order. Values are replaced by their rank, so they are uniform from 0
 * to 1.
 */
export function noiseTile(size: number, seed: number): Float32Array {
  const random = new Random(seed);
  const waves = Array.from({ length: 40 }, (_, index) => {
    const [pitch, heading] = [2.5 + index * 0.25, random.next() * 2 * Math.PI];
    const [x, y] = [Math.round(Math.cos(heading) * pitch), Math.round(Math.sin(heading) * pitch)];
    return { x, y, phase: random.next(), height: pitch ** -1.4 };
  });
  const texels = Array.from({ length: size * size }, (_, index) => {
    const [u, v] = [(index % size) / size, Math.floor(index / size) / size];
    let value = 0;
    for (const { x, y, phase, height } of waves) value += height * Math.sin(2 * Math.PI * (x * u + y * v + phase));
    return { index, value };
  });
  const tile = new Float32Array(texels.length);
  for (const [rank, { index }] of texels.sort((a, b) => a.value - b.value).entries()) tile[index] = rank / tile.length;
  return tile;
}
