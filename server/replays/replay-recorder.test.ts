import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { REPLAY_LIMITS } from "../../shared/replay/format.ts";
import { ReplayFile } from "../../shared/replay/replay-file.ts";
import { PREAMBLE_BYTES, renameInReplay, sectionAt } from "../../shared/replay/sections.ts";
import { matchScene } from "../../shared/testing/match-scene.ts";
import { ReplayRecorder } from "./replay-recorder.ts";

const open = (bytes) => ReplayFile.open(new Blob([bytes]));

function recorded(scene, maxBytes) {
  const recorder = new ReplayRecorder(scene.match, maxBytes);
  return { recorder, run: (seconds) => scene.run(seconds, () => recorder.record(scene.events.splice(0))) };
}

/** All that a file holds, unpacked, as text. */
function textOf(bytes) {
  let text = "";
  for (let offset = PREAMBLE_BYTES; offset < bytes.length; ) {
    const { tag, start, end } = sectionAt(bytes.subarray(offset), offset, bytes.length);
    const payload = Buffer.from(bytes.subarray(start, end));
    text += ["HEAD", "CHNK"].includes(tag) ? gunzipSync(payload) : payload;
    offset = end;
  }
  return text;
}

test("a renamed ship's old name is nowhere in the file, even as a killer's", async () => {
  const scene = matchScene("brawl");
  const [ada, bob] = [scene.join("Adalind"), scene.join("Bobbin")];
  const { recorder, run } = recorded(scene);
  run(1);
  scene.strike(bob, ada);
  run(1);
  const bytes = await recorder.finish();
  expect(textOf(bytes)).toContain("Adalind");

  const renamed = renameInReplay(bytes, [ada.id], "Deleted pilot");
  expect(textOf(renamed)).not.toContain("Adalind");
  const file = await open(renamed);
  expect(file.names).toEqual({ [ada.id]: "Deleted pilot", [bob.id]: "Bobbin" });
  expect(file.header.kills).toEqual([{ tick: 61, ship: bob.id, by: ada.id }]);
});

test("recording goes on after a file is made, and the next file holds both parts", async () => {
  const { recorder, run } = recorded(matchScene("holdout", { fillTo: 2 }));
  run(3);
  const first = recorder.finish();
  run(12);
  const second = await open(await recorder.finish());
  expect((await open(await first)).header.chunkTicks).toEqual([0, 180]);
  expect(second.header.chunkTicks).toEqual([0, 180, 780, 900]);
  expect((await second.readChunk(2)).get("ships").at(800, 900, 10)).toHaveLength(2);
});

test("past its size limit a recording keeps the newest chunks", async () => {
  const { recorder, run } = recorded(matchScene("brawl", { fillTo: 2 }), 12_000);
  run(60);
  const bytes = await recorder.finish();
  const file = await open(bytes);
  expect(bytes.length).toBeLessThan(13_000);
  expect(file.firstTick).toBeGreaterThan(0);
  expect(file.lastTick).toBe(3600);
});

test("past the limit on kills, the timeline keeps the newest", async () => {
  const scene = matchScene("brawl");
  const { recorder, run } = recorded(scene);
  run(1);
  const death = (target) => ({ type: "died", actorType: "ship", x: 0, y: 0, target, killer: null });
  recorder.record(Array.from({ length: REPLAY_LIMITS.kills + 1 }, (_, index) => death(index)));
  const { kills } = (await open(await recorder.finish())).header;
  expect([kills[0].ship, kills.at(-1).ship]).toEqual([1, REPLAY_LIMITS.kills]);
});
