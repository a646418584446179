import * as fc from "fast-check";
import { expect, test } from "vitest";
import { ReplayPlayer } from "../../client/replay/replay-player.ts";
import { ReplayRecorder } from "../../server/replays/replay-recorder.ts";
import { modeOf } from "../../shared/modes/registry.ts";
import { REPLAY_LIMITS } from "../../shared/replay/format.ts";
import { ReplayError } from "../../shared/replay/replay-error.ts";
import { weaponOf } from "../../shared/sim/weapons/weapon.ts";
import { matchScene } from "../../shared/testing/match-scene.ts";
import { fixture, frameAt, open, playThrough, putTogether, takeApart, withDirectory } from "./replay-files.ts";

/** One second with something in most tables. */
async function recordSample() {
  const scene = matchScene("holdout", { fillTo: 3, timers: { buildSeconds: 0.1 } });
  for (const parts of [["laser", "sine"], ["frost"]]) {
    scene.hold(Object.assign(scene.join(), { weapon: weaponOf(parts) }), { fire: true });
  }
  scene.run(3);
  const recorder = new ReplayRecorder(scene.match);
  scene.run(1, () => recorder.record(scene.events.splice(0)));
  return recorder.finish();
}

const SAMPLE = await recordSample();
const PARTS = takeApart(SAMPLE);
const RUNS = { seed: 15, numRuns: Number(process.env.FUZZ_RUNS ?? 60) };

function expectFinite(value) {
  if (typeof value === "number" && !Number.isFinite(value)) throw new Error(`A frame holds ${value}.`);
  if (typeof value === "object" && value) Object.values(value).forEach(expectFinite);
}

/** Plays a file, and returns why it was refused, or "played". Any error but a `ReplayError` is thrown. */
async function outcomeOf(bytes) {
  try {
    const player = await open(bytes);
    for (let step = 0; step < 3; step++) {
      const frame = player.frame(step * 250);
      if (player.failure.value) throw player.failure.value;
      expectFinite(frame);
      modeOf(frame.status).defence?.(frame.status);
    }
    return "played";
  } catch (error) {
    if (error instanceof ReplayError) return error.fault;
    throw error;
  }
}

const withChunk = (chunk) => putTogether({ ...PARTS, chunks: [chunk] });

test("foreign and newer files are told apart", async () => {
  expect(await outcomeOf(SAMPLE)).toBe("played");
  for (const text of ["", "<html>", "EMBERDEEP BACKUP\x01"]) expect(await outcomeOf(Buffer.from(text))).toBe("foreign");
  expect(await outcomeOf(SAMPLE.with(16, 2))).toBe("newer");
  expect(await outcomeOf(putTogether({ ...PARTS, header: { ...PARTS.header, mode: "race" } }))).toBe("newer");
});

test("a file that is cut anywhere is called truncated", async () => {
  const edges = [1, 16, 17, 20, 25, SAMPLE.length - 8, SAMPLE.length - 1];
  const isTruncated = async (length) => (await outcomeOf(SAMPLE.subarray(0, length))) === "truncated";
  const lengths = fc.integer({ min: 1, max: SAMPLE.length - 1 });
  await fc.assert(fc.asyncProperty(lengths, isTruncated), { ...RUNS, examples: edges.map((length) => [length]) });
});

test("a file is refused if it is too large before unpacking, after it, or once decoded", async () => {
  const padding = Array(65).fill(new Blob([new Uint8Array(REPLAY_LIMITS.fileBytes / 64)]));
  await expect(ReplayPlayer.open(new Blob([SAMPLE, ...padding]))).rejects.toMatchObject({ fault: "too-large" });
  expect(await outcomeOf(withChunk(Buffer.alloc(REPLAY_LIMITS.sectionBytes + 1)))).toBe("too-large");
  expect(await outcomeOf(withChunk(withDirectory(PARTS.chunks[0], ({ tables }) => (tables[0].rows = 2 ** 40))))).toBe(
    "too-large",
  );
  const emptySections = Buffer.from("XTRA\0\0\0\0".repeat(REPLAY_LIMITS.sections));
  expect(await outcomeOf(Buffer.concat([SAMPLE.subarray(0, -8), emptySections, SAMPLE.subarray(-8)]))).toBe(
    "too-large",
  );
});

test("a damaged chunk stops playback there, and the others still play", async () => {
  const bytes = Buffer.from(fixture("holdout-1"));
  bytes[Math.floor(bytes.length * 0.6)] ^= 1;
  const player = await open(bytes);
  await playThrough(player, 250);
  expect([player.seconds, player.failure.value.fault]).toEqual([10, "damaged"]);
  expect((await frameAt(player, 1300)).ships).toHaveLength(3);
  expect(player.failure.value).toBeNull();
});

function withEdits(bytes, edits, from = 0) {
  const edited = Buffer.from(bytes);
  for (const [at, byte] of edits) edited[from + (at % (bytes.length - from))] = byte;
  return edited;
}

/** Replaces one value anywhere in some JSON, which `choices` picks level by level. */
function replaceIn(json, [choice, ...choices], value) {
  const keys = Object.keys(json);
  const key = keys[choice % keys.length];
  if (choices.length > 0 && typeof json[key] === "object" && json[key]) replaceIn(json[key], choices, value);
  else json[key] = value;
  return json;
}

const EDITS = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(255)), { minLength: 1, maxLength: 4 });
const CHOICES = fc.array(fc.noBias(fc.nat()), { minLength: 1, maxLength: 6 });
const VALUE = fc.oneof(
  fc.jsonValue({ maxDepth: 2 }),
  fc.constantFrom(-1, 0, 1e-9, 1e300, "constructor", "path", "json"),
);
const [CHUNK] = PARTS.chunks;

test.each([
  ["bytes of the file", EDITS.map((edits) => withEdits(SAMPLE, edits))],
  ["bytes of a chunk's columns", EDITS.map((edits) => withChunk(withEdits(CHUNK, edits, 4 + CHUNK.readUint32LE(0))))],
  [
    "a value of the header or the names",
    fc.tuple(CHOICES, VALUE).map(([choices, value]) => {
      const { names, header } = replaceIn(
        structuredClone({ names: PARTS.names, header: PARTS.header }),
        choices,
        value,
      );
      return putTogether({ ...PARTS, names, header });
    }),
  ],
  [
    "a value of a chunk's directory",
    fc
      .tuple(CHOICES, VALUE)
      .map(([choices, value]) => withChunk(withDirectory(CHUNK, ({ tables }) => replaceIn(tables, choices, value)))),
  ],
  [
    "a kind, a weapon or a status",
    fc.tuple(CHOICES, VALUE).map(([choices, value]) =>
      withChunk(
        withDirectory(CHUNK, (directory) => {
          directory.values = replaceIn(
            directory.values.map((text) => JSON.parse(text)),
            choices,
            value,
          ).map((each) => JSON.stringify(each));
        }),
      ),
    ),
  ],
])("with a random change to %s, a replay plays or is refused with a message", async (_, files) => {
  await fc.assert(
    fc.asyncProperty(files, async (bytes) => void (await outcomeOf(bytes))),
    RUNS,
  );
});
