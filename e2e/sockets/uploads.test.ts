import { randomBytes } from "node:crypto";
import { expect, test } from "vitest";
import { sendUpload } from "../../client/uploads/send-upload.ts";
import { layer, point, pointList, properties, tiledMap } from "../../server/maps/testing/map-files.ts";
import { createLobby, expectMatchAdvances, newPlayer, openServer } from "../harness/socket-helpers.ts";

const CAVE = tiledMap(
  [layer("core", [point(500, 400)]), layer("paths", [{ x: 0, y: 0, polyline: pointList([900, 400], [500, 400]) }])],
  // The padding makes the upload take several batches of pieces.
  { ...properties({ name: "Cave", modes: "holdout" }), padding: randomBytes(100_000).toString("hex") },
);
const FILES = [{ path: "cave.tmj", bytes: Buffer.from(JSON.stringify(CAVE)) }];
const PRIVATE = { access: "private" } as const;
const SECRET = "A".repeat(24);

test("an upload is played only in its private lobby, and counts for no board", async () => {
  const server = await openServer({ uploadCaps: { seconds: 50 } });
  const [ada, bob] = [newPlayer(server.url), newPlayer(server.url)];
  ada.secret = SECRET;
  await ada.create("Ada", PRIVATE);
  expect(await sendUpload(ada, FILES)).toMatchObject({ errors: [], picture: expect.stringContaining("<svg") });
  expect(ada.lobby.settings).toMatchObject({ mode: "holdout", map: "upload/Cave" });
  expect(await ada.request({ type: "access", access: "public" })).toBe("uploaded-map-private");

  const [other] = await createLobby(server.url, ["Cy"], PRIVATE);
  const settings = { mode: "holdout", map: "upload/Cave" };
  expect(await other.request({ type: "configure", settings })).toBe("no-map");
  await ada.request({ type: "configure", settings: { mode: "brawl" } });
  await ada.request({ type: "access", access: "public" });
  expect(await ada.request({ type: "configure", settings })).toBe("no-map");
  await ada.request({ type: "access", access: "private" });
  expect(await ada.request({ type: "configure", settings })).toBeNull();

  await bob.join("Bob", ada.lobby.code);
  expect(bob.room.upload?.map?.name).toBe("Cave");
  await ada.request({ type: "start" });
  await expectMatchAdvances(bob);
  await expect(sendUpload(ada, FILES)).rejects.toThrow("until the match ends");

  const { world } = server.matchOf(ada.lobby.code);
  expect(world.map).toMatchObject({ name: "Cave", width: 1000 });
  Object.assign(world.mode.status, { wave: 4 });
  world.mode.onCoreHit!(world, Number.POSITIVE_INFINITY);
  await expect.poll(() => ada.lobby.saved.id).not.toBe("");
  expect(ada.lobby.saved.canPost).toBe(false);
  const post = { method: "POST", headers: { "Emberdeep-Profile": SECRET } };
  expect((await fetch(`${server.url}api/records/${ada.lobby.saved.id}`, post)).status).toBe(404);
});

test("a guest, a public lobby, a wrong size and a flood are each refused", async () => {
  const server = await openServer({ limits: { uploads: 1 } });
  const [ada, bob] = await createLobby(server.url, ["Ada", "Bob"]);
  await expect(sendUpload(ada, FILES)).rejects.toThrow("Only a private lobby");
  await ada.request({ type: "access", access: "private" });
  await expect(sendUpload(bob, FILES)).rejects.toThrow("Only the host");
  expect(await ada.upload({ type: "begin", size: 2 ** 20 + 1 })).toBe("upload-too-large:1");
  expect(await ada.upload({ type: "piece", bytes: "text" })).toBe("not-understood");
  expect(await ada.upload({ type: "begin", size: 10 })).toBeNull();
  expect(await ada.upload({ type: "piece", bytes: new Uint8Array(11) })).toBe("upload-interrupted");
  expect(await ada.upload({ type: "finish" })).toBe("upload-interrupted");
  await expect(sendUpload(ada, FILES)).rejects.toThrow("Too many uploads");
});

test("a server with uploads off offers none and takes none", async () => {
  const [ada] = await createLobby((await openServer({ uploads: false })).url, ["Ada"], PRIVATE);
  expect(ada.room.upload).toBeNull();
  await expect(sendUpload(ada, FILES)).rejects.toThrow("does not take uploads");
});
