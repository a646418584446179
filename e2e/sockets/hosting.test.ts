import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, utimesSync, writeFileSync } from "node:fs";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { brotliCompressSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { ROOM_TYPE } from "../../shared/protocol/lobby/messages.ts";
import { readMetric } from "../harness/server-process.ts";
import { createLobby, expectMatchAdvances, newPlayer, openServer, winMatch } from "../harness/socket-helpers.ts";
import { sendRaw } from "./faults/raw-clients.ts";

test("the page has a content security policy and is always revalidated; assets are compressed and cached", async () => {
  const clientDir = mkdtempSync(join(tmpdir(), "emberdeep-"));
  onTestFinished(() => rmSync(clientDir, { recursive: true }));
  mkdirSync(join(clientDir, "assets"));
  writeFileSync(join(clientDir, "index.html"), "page");
  writeFileSync(join(clientDir, "assets/a.js"), "script");
  writeFileSync(join(clientDir, "assets/a.js.br"), brotliCompressSync("script"));
  const { url } = await openServer({ clientDir });

  const page = await fetch(`${url}?room=BCD346`);
  expect(await page.text()).toBe("page");
  expect(page.headers.get("content-security-policy")).toMatch(/^default-src 'self';.*connect-src 'self'$/);
  expect(page.headers.get("cache-control")).toBe("no-cache");
  const asset = await fetch(`${url}assets/a.js`, { headers: { "accept-encoding": "gzip, br" } });
  expect(await asset.text()).toBe("script");
  expect(Object.fromEntries(asset.headers)).toMatchObject({
    "content-encoding": "br",
    "content-type": expect.stringContaining("javascript"),
    "cache-control": expect.stringContaining("immutable"),
  });
});

test("an updated page is sent again though its size and file time are the same", async () => {
  const clientDir = mkdtempSync(join(tmpdir(), "emberdeep-"));
  onTestFinished(() => rmSync(clientDir, { recursive: true }));
  const publish = (text: string) => {
    writeFileSync(join(clientDir, "index.html"), text);
    utimesSync(join(clientDir, "index.html"), 1000, 1000);
  };
  publish("old");
  const { url } = await openServer({ clientDir });
  const get = (header: string) => sendRaw(url, ["GET / HTTP/1.1", "Host: game", header]);
  const sameTag = `If-None-Match: ${(await fetch(url)).headers.get("etag")}`;
  expect(await get(sameTag)).toMatch(/^HTTP\/1.1 304/);
  publish("new");
  expect(await get(sameTag)).toMatch(/new$/);
  expect(await get(`If-Modified-Since: ${new Date(1_000_000).toUTCString()}`)).toMatch(/new$/);
});

test("a request that offers to upgrade to HTTP/2 is answered in HTTP/1.1", async () => {
  const { url } = await openServer();
  const offer = ["Host: game", "Connection: Upgrade, HTTP2-Settings", "Upgrade: h2c", "HTTP2-Settings: AAMAAABk"];
  expect(await sendRaw(url, ["GET /healthz HTTP/1.1", ...offer])).toMatch(/^HTTP\/1.1 200.*ok\n$/s);
  const create = [`POST /matchmake/create/${ROOM_TYPE} HTTP/1.1`, "Content-Type: application/json", ...offer];
  expect(await sendRaw(url, create, "{}")).toMatch(/^HTTP\/1.1 200.*sessionId/s);
});

test("idle connections outlast a proxy's, and the oldest gives way at the address's limit", async () => {
  const { port, url } = await openServer({ limits: { sockets: 1 } });
  const [ada] = await createLobby(url, ["Ada"], { start: true });
  const { match } = ada;
  const sockets = [];
  while (sockets.length < 6) {
    const socket = connect(port, "127.0.0.1").on("error", () => {});
    onTestFinished(() => void socket.destroy());
    sockets.push(socket);
    socket.write("GET /healthz HTTP/1.1\r\nHost: game\r\n\r\n");
    const [answer] = await Promise.race([once(socket, "data"), once(socket, "close")]);
    expect(`${answer}`).toContain("Keep-Alive: timeout=620");
  }
  await expect.poll(() => sockets.map(({ closed }) => closed)).toEqual([true, true, true, false, false, false]);
  await expectMatchAdvances(ada);
  expect(ada.match).toBe(match);
});

test("a player over the sockets limit is told so", async () => {
  const { url } = await openServer({ limits: { sockets: 1 } });
  await createLobby(url, ["Ada"]);
  expect((await newPlayer(url).play("Bob"))?.reason).toBe("too-many-sockets");
});

test("metrics count rooms, players, ticks and bytes, for this machine or the token", async () => {
  const { url } = await openServer({ metricsToken: "sesame" });
  const [ada] = await createLobby(url, ["Ada", "Bob"], { start: true });
  await expectMatchAdvances(ada);
  expect([await readMetric(url, "emberdeep_rooms"), await readMetric(url, "emberdeep_players")]).toEqual([1, 2]);
  for (const name of ["tick_seconds_count", "sent_bytes_total", "received_bytes_total"]) {
    expect(await readMetric(url, `emberdeep_${name}`)).toBeGreaterThan(0);
  }
  const viaProxy = async (authorization: string) =>
    (await fetch(`${url}metrics`, { headers: { "x-forwarded-for": "127.0.0.1", authorization } })).status;
  expect([await viaProxy(""), await viaProxy("Bearer barley"), await viaProxy("Bearer sesame")]).toEqual([
    403, 403, 200,
  ]);
  expect((await fetch(`${url}healthz`)).status).toBe(200);
});

test("a forged X-Forwarded-For header does not bypass the lobbies limit", async () => {
  const { url } = await openServer({ limits: { lobbies: 1 } });
  const create = async (address: string) => {
    const headers = { "content-type": "application/json", "x-forwarded-for": address };
    return (await fetch(`${url}matchmake/create/${ROOM_TYPE}`, { method: "POST", headers, body: "{}" })).status;
  };
  expect([await create("203.0.113.1"), await create("203.0.113.2")]).toEqual([200, 429]);
});

test("a process refuses new rooms at the rooms limit", async () => {
  const { url } = await openServer({ limits: { rooms: 1 } });
  await createLobby(url, ["Ada"]);
  expect((await newPlayer(url).play("Bob"))?.reason).toBe("busy");
});

test("a server that is stopping keeps a lone player's match while they reconnect", async () => {
  const server = await openServer();
  const [ada] = await createLobby(server.url, ["Ada"], { start: true });
  const drained = server.drain();
  await expect.poll(() => ada.room.closing).toBe(true);
  const { match } = ada;
  server.dropConnections();
  await expect.poll(() => ada.match).not.toBe(match);
  expect(ada.state).toMatchObject({ status: "in-room", reconnecting: false });
  await expectMatchAdvances(ada);
  await ada.leave();
  await drained;
});

test("a server that is stopping lets a player reconnect and see the results, and starts no next match", async () => {
  const server = await openServer({ timers: { finalResults: 0.5 } });
  const [ada, bob] = [newPlayer(server.url), newPlayer(server.url)];
  await ada.play("Ada");
  await bob.play("Bob");
  const drained = server.drain();
  const { match } = ada;
  server.rooms.get(ada.lobby.code)!.clients[0]!.leave(1001);
  await expect.poll(() => ada.match !== match && ada.room.closing).toBe(true);
  await winMatch(server, ada);
  await drained;
  await expect.poll(() => [ada.reason, bob.reason]).toEqual(["shutting-down", "shutting-down"]);
});
