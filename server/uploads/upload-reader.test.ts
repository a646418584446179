import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { bundleOf } from "../../shared/protocol/uploads/bundle.ts";
import { createLog } from "../core/log.ts";
import { tiledMap } from "../maps/testing/map-files.ts";
import { UploadReader } from "./upload-reader.ts";

const packed = (text) => gzipSync(bundleOf([{ path: "cave.tmx", bytes: Buffer.from(text) }]));
const readerWith = (caps) => new UploadReader(2, createLog("warn"), caps);
const errorAbout = (text) => ({ accepted: null, report: { errors: [expect.stringContaining(text)] } });

test("a worker is ended at its time cap, and the queue holds one upload for each of four addresses", async () => {
  const reader = readerWith({ seconds: 0.001 });
  const results = await Promise.all([..."aabcde"].map((address) => reader.read(packed("<map/>"), address)));
  const [late, busy] = [errorAbout("limit of 0.001 s"), "uploads-busy"];
  expect(results).toMatchObject([late, busy, late, late, late, busy]);
  expect(await reader.read(packed("<map/>"), "a")).toMatchObject(late);
});

test("a worker is ended at its memory cap, even in the middle of parsing JSON", async () => {
  const result = await readerWith({ heapMb: 32, seconds: 60 }).read(packed(`[${"{},".repeat(1_300_000)}{}]`), "a");
  expect(result).toMatchObject(errorAbout("limit of 32 MB of memory"));
});

test("tile data cannot make a worker allocate much outside its heap", async () => {
  // Two Zstandard frames, each one run of 4000 zeros. A frame's decoder allocates 2 ** windowBits bytes.
  const frame = (windowBits) => [0x28, 0xb5, 0x2f, 0xfd, 0, (windowBits - 10) << 3, 0x03, 0x7d, 0, 0];
  const read = (windowBits) => {
    const data = Buffer.from([...frame(13), ...frame(windowBits)]).toString("base64");
    const walls = {
      type: "tilelayer",
      name: "walls",
      width: 50,
      height: 40,
      encoding: "base64",
      compression: "zstd",
      data,
    };
    return readerWith({ seconds: 60 }).read(packed(JSON.stringify(tiledMap([walls]))), "a");
  };
  expect(await Promise.all([read(13), read(26)])).toMatchObject([{ report: { errors: [] } }, errorAbout("damaged")]);
});

test("each address has a rate of its own", () => {
  const reader = readerWith({});
  expect([..."aaab"].map((address) => reader.admit(address))).toEqual([null, null, "many-uploads", null]);
});
