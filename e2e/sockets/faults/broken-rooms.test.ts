import { fileURLToPath } from "node:url";
import { Protocol } from "colyseus.js";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { ROOM_TYPE } from "../../../shared/protocol/lobby/messages.ts";
import { serveWith } from "../../harness/server-process.ts";
import { newPlayer, party } from "../../harness/socket-scene.ts";
import { type Scene, stranger, withBystander } from "./scene.ts";

let scene: Scene;
beforeAll(async () => {
  scene = await withBystander(
    await serveWith([process.execPath, fileURLToPath(new URL("sabotaged-server.ts", import.meta.url))]),
  );
});
afterEach(() => scene.expectUnharmed());
afterAll(() => scene.stop());

const logged = () =>
  scene.child.stderr
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
const onlyTheBystandersRoomRemains = () => expect.poll(() => scene.metric("emberdeep_rooms")).toBe(1);

test.each(["step", "handler"])(
  "an exception in a room's %s closes that room, tells its players and is logged",
  async (place) => {
    const [ada] = await party(scene.url, ["Ada"], { start: true });
    const [room, bob] = [ada.lobby.code, newPlayer(scene.url)];
    await bob.join(place === "step" ? "Step" : "Bob", room);
    if (place === "handler") await ada.match!.command({ type: "reroll" });
    await expect.poll(() => [ada.reason, bob.reason]).toEqual(["crashed", "crashed"]);
    await expect
      .poll(() => logged().filter((line) => line.room === room))
      .toMatchObject([{ level: "error", err: { message: `sabotaged ${place}` } }]);
    await onlyTheBystandersRoomRemains();
  },
);

test("a room goes when its seat is never taken, or is taken by a socket that never answers", async () => {
  const { ask, sit } = stranger(scene.url, "203.0.113.1");
  await ask(`create/${ROOM_TYPE}`);
  await sit(await ask(`create/${ROOM_TYPE}`, { start: true })).closed;
  expect(await scene.metric('emberdeep_refusals_total{reason="silent"}')).toBe(1);
  await onlyTheBystandersRoomRemains();
});

test("a client that stops reading is cut off before much is held for it", async () => {
  const { ask, sit } = stranger(scene.url, "203.0.113.1");
  const { socket, answer } = sit(await ask(`create/${ROOM_TYPE}`, { start: true }));
  await answer;
  socket.send(Buffer.of(Protocol.JOIN_ROOM));
  socket.pause();
  // Snapshots would take an hour to fill the system's buffers. The answers to unknown requests do it sooner.
  const request = Buffer.concat([Buffer.of(Protocol.ROOM_REQUEST, 1, 0xbf), Buffer.alloc(31, "x")]);
  await expect
    .poll(() => {
      for (let count = 0; count < 2000; count++) socket.send(request);
      return scene.metric('emberdeep_refusals_total{reason="not-reading"}');
    })
    .toBe(1);
});
