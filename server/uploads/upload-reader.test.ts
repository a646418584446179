import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { bundleOf } from "../../shared/protocol/uploads/bundle.ts";
import { createLog } from "../core/log.ts";
import { UploadReader } from "./upload-reader.ts";

const packed = (text) => gzipSync(bundleOf([{ path: "cave.tmx", bytes: Buffer.from(text) }]));
const readerWith = (caps) => new UploadReader(2, createLog("warn"), caps);
const errorAbout = (text) => ({ accepted: null, report: { errors: [expect.stringContaining(text)] } });

test("a worker is ended at its time cap, and the queue holds one upload for each of four addresses", async () => {
  const reader = readerWith({ seconds: 0.001 });
  const results = await Promise.all([..."aabcde"].map((address) => reader.read(packed("<map/>"), address)));
  const [late, busy] = [errorAbout("limit of 0.001 s"), expect.stringContaining("reading other maps")];
  expect(results).toMatchObject([late, busy, late, late, late, busy]);
  expect(await reader.read(packed("<map/>"), "a")).toMatchObject(late);
});

test("a worker is ended at its memory cap", async () => {
  const result = await readerWith({ heapMb: 24, seconds: 60 }).read(
    packed(`<map>${'<a b="c"/>'.repeat(400_000)}</map>`),
    "a",
  );
  expect(result).toMatchObject(errorAbout("limit of 24 MB of memory"));
}, 60_000);

test("each address has a rate of its own", () => {
  const reader = readerWith({});
  expect([..."aaab"].map((address) => reader.admit(address))).toEqual([
    null,
    null,
    expect.stringContaining("Too many"),
    null,
  ]);
});
