import { readFileSync } from "node:fs";
import { gunzipSync, gzipSync } from "node:zlib";
import { ReplayPlayer } from "../../client/replay/replay-player.ts";
import { assembleReplay, PREAMBLE_BYTES, sectionAt } from "../../shared/replay/sections.ts";

export const fixture = (name) => readFileSync(new URL(`fixtures/${name}.emberdeep`, import.meta.url));

export const open = (bytes, seconds = 0) => ReplayPlayer.open(new Blob([bytes]), seconds);

export async function frameAt(player, tick) {
  await player.seek(tick / 60);
  return player.frame(0);
}

/** Plays from the current moment to the end, and returns every frame. */
export async function playThrough(player, frameMs = 100) {
  const frames = [];
  for (let nowMs = 0; !player.ended && !player.failure.value; nowMs += frameMs) {
    const frame = player.frame(nowMs);
    // Wait for the next chunk, so that the frames don't depend on how fast it loads.
    await player.buffered;
    frames.push(frame);
  }
  return frames;
}

/** A file's names, header and chunks, unpacked so that a test can change them. */
export function takeApart(bytes) {
  const payloads = [];
  for (let offset = PREAMBLE_BYTES; offset < bytes.length; ) {
    const { start, end } = sectionAt(bytes.subarray(offset), offset, bytes.length);
    payloads.push(Buffer.from(bytes.subarray(start, end)));
    offset = end;
  }
  const [names, header, ...chunks] = payloads.slice(0, -1);
  return {
    names: JSON.parse(names),
    header: JSON.parse(gunzipSync(header)),
    chunks: chunks.map((chunk) => gunzipSync(chunk)),
  };
}

export function putTogether({ names, header, chunks }) {
  const pack = (bytes) => gzipSync(bytes, { level: 1 });
  return assembleReplay(names, pack(JSON.stringify(header)), chunks.map(pack));
}

/** A chunk whose directory has been changed. */
export function withDirectory(chunk, change) {
  const streamsAt = 4 + chunk.readUint32LE(0);
  const directory = JSON.parse(chunk.subarray(4, streamsAt));
  change(directory);
  const text = Buffer.from(JSON.stringify(directory));
  const changed = Buffer.concat([Buffer.alloc(4), text, chunk.subarray(streamsAt)]);
  changed.writeUint32LE(text.length);
  return changed;
}
