import { fileURLToPath } from "node:url";
import { Protocol } from "colyseus.js";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { ROOM_TYPE } from "../../../shared/protocol/lobby/messages.ts";
import { spawnServer } from "../../harness/server-process.ts";
import { createLobby, newPlayer } from "../../harness/socket-helpers.ts";
import { type ServerWithBystander, withBystander } from "./bystander.ts";
import { forwardedClient } from "./raw-clients.ts";

let server: ServerWithBystander;
beforeAll(async () => {
  server = await withBystander(
    await spawnServer([process.execPath, fileURLToPath(new URL("throwing-server.ts", import.meta.url))]),
  );
});
afterEach(() => server.expectStillServing());
afterAll(() => server.stop());

const logged = () =>
  server.child.stderr
    .split("\n")
    .filter(Boolean)
    .map((line) => JSON.parse(line));
const expectOnlyBystanderRoom = () => expect.poll(() => server.metric("emberdeep_rooms")).toBe(1);

test.each(["step", "handler"])(
  "an exception in a room's %s closes that room, tells its players and is logged",
  async (place) => {
    const [ada] = await createLobby(server.url, ["Ada"], { start: true });
    const [room, bob] = [ada.lobby.code, newPlayer(server.url)];
    await bob.join(place === "step" ? "Step" : "Bob", room);
    if (place === "handler") await ada.match!.command({ type: "reroll" });
    await expect.poll(() => [ada.reason, bob.reason]).toEqual(["crashed", "crashed"]);
    await expect
      .poll(() => logged().filter((line) => line.room === room))
      .toMatchObject([{ level: "error", err: { message: `injected fault in ${place}` } }]);
    await expectOnlyBystanderRoom();
  },
);

test("a room closes if its reservation is never used, or its only socket never completes the handshake", async () => {
  const { matchmake, openSocket } = forwardedClient(server.url, "203.0.113.1");
  await matchmake(`create/${ROOM_TYPE}`);
  await openSocket(await matchmake(`create/${ROOM_TYPE}`, { start: true })).closed;
  expect(await server.metric('emberdeep_refusals_total{reason="silent"}')).toBe(1);
  await expectOnlyBystanderRoom();
});

test("a client that stops reading is disconnected when its backlog passes the limit", async () => {
  const { matchmake, openSocket } = forwardedClient(server.url, "203.0.113.1");
  const { socket, firstByte } = openSocket(await matchmake(`create/${ROOM_TYPE}`, { start: true }));
  await firstByte;
  socket.send(Buffer.of(Protocol.JOIN_ROOM));
  socket.pause();
  // Snapshots would take an hour to fill the system's socket buffers. Replies to unknown requests fill them sooner.
  const request = Buffer.concat([Buffer.of(Protocol.ROOM_REQUEST, 1, 0xbf), Buffer.alloc(31, "x")]);
  await expect
    .poll(() => {
      for (let count = 0; count < 2000; count++) socket.send(request);
      return server.metric('emberdeep_refusals_total{reason="not-reading"}');
    })
    .toBe(1);
});
