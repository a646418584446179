import { constants, zstdCompressSync } from "node:zlib";
import { expect, test } from "vitest";
import { decompressZstd } from "./zstd.ts";

const first = zstdCompressSync(Buffer.alloc(300_000, 7), { params: { [constants.ZSTD_c_checksumFlag]: 1 } });

test("several frames are read as one", () => {
  const output = decompressZstd(Buffer.concat([first, zstdCompressSync(Buffer.from("end"))]), 400_000);
  expect([output.length, output.subarray(-3).toString()]).toEqual([300_003, "end"]);
});

test("a later frame that asks for a window of 256 MB is refused", () => {
  const greedy = Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0, 18 << 3, 1, 0, 0]);
  expect(() => decompressZstd(Buffer.concat([first, greedy]), 400_000)).toThrow("The window is too large.");
});
