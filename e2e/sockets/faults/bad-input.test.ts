import { Protocol } from "colyseus.js";
import * as fc from "fast-check";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { ROOM_TYPE } from "../../../shared/protocol/lobby/messages.ts";
import { startServerProcess } from "../../harness/server-process.ts";
import { sdkClient } from "../../harness/socket-helpers.ts";
import { COMMANDS, LOBBY_REQUESTS, OPTIONS, validOrInvalid } from "./arbitraries.ts";
import { type ServerWithBystander, withBystander } from "./bystander.ts";
import { forwardedClient, sendRaw } from "./raw-clients.ts";

let server: ServerWithBystander;
let mallory: ReturnType<typeof forwardedClient>;
beforeAll(async () => {
  const limits = "joins=99999,guesses=99999,lobbies=99999,requests=99999,messages=99999,sockets=999,rooms=999";
  server = await withBystander(await startServerProcess("--limit", limits));
  mallory = forwardedClient(server.url, "203.0.113.1");
});
afterEach(async () => {
  await server.expectStillServing();
  expect(server.child.stderr).toBe("");
});
afterAll(() => server.stop());

const PLAY = `POST /matchmake/joinOrCreate/${ROOM_TYPE} HTTP/1.1`;
const JSON_TYPE = "Content-Type: application/json";

test("a seat is reserved despite an invalid Host header or chained proxy headers", async () => {
  for (const header of ["Host: [", "Host: a b:99999", "Host: x\r\nX-Forwarded-Proto: https, http"]) {
    expect(await sendRaw(server.url, [PLAY, header, JSON_TYPE], "{}")).toMatch(/^HTTP\/1.1 200.*sessionId/s);
  }
});

test("another origin gets no CORS headers, and cannot get a seat with a plain form", async () => {
  const origin = ["Host: x", "Origin: https://elsewhere.example"];
  const preflight = await sendRaw(server.url, [PLAY.replace("POST", "OPTIONS"), ...origin]);
  const form = await sendRaw(server.url, [PLAY, ...origin, "Content-Type: text/plain"], "{}");
  expect(preflight + form).not.toMatch(/access-control/i);
  expect(form).toMatch(/^HTTP\/1.1 400/);
});

test("oversized bodies and frames are refused", async () => {
  expect((await mallory.matchmake(`create/${ROOM_TYPE}`, { padding: "x".repeat(50_000) })).status).toBe(413);
  const { socket, firstByte, closed } = mallory.openSocket(await mallory.matchmake(`create/${ROOM_TYPE}`));
  await firstByte;
  socket.send(Buffer.alloc(50_000, Protocol.ROOM_DATA));
  expect(await closed).toBe(1009);
});

test("path traversal cannot read files outside the page's folder", async () => {
  const traversals = [
    "/../../package.json",
    "/%2e%2e/%2e%2e/package.json",
    "/..%2f..%2fpackage.json",
    "/..\\..\\package.json",
  ];
  for (const path of [...traversals, "/assets/../../../package.json", "/../server/main.js", "/%00", "/%"]) {
    expect(await sendRaw(server.url, [`GET ${path} HTTP/1.1`, "Host: x"])).toMatch(/^HTTP\/1.1 4\d\d/);
  }
});

test("a long unknown message type is ignored", async () => {
  const { room } = await sdkClient(server.url, (client) => client.create(ROOM_TYPE));
  room.send("x".repeat(500));
  expect(await room.request("lobby", { type: "chat", text: "still here" })).toBeNull();
});

test("a player's session id is not enough to take their seat", async () => {
  const seat = { roomId: server.bystander.lobby.code, sessionId: server.bystander.room.me.id };
  for (const token of ["", "&reconnectionToken=", "&reconnectionToken=guess", "&reconnectionToken=__proto__"]) {
    expect(await mallory.openSocket(seat, token).firstByte).toBe(Protocol.ERROR);
  }
  expect((await mallory.matchmake(`reconnect/${seat.roomId}`, { reconnectionToken: seat.sessionId })).error).toBe(
    "lost",
  );
});

test("generated requests and commands, valid and not, are each answered", async () => {
  const messages = fc.oneof(
    fc.tuple(fc.constant("lobby"), validOrInvalid(LOBBY_REQUESTS)),
    fc.tuple(fc.constant("command"), validOrInvalid(COMMANDS)),
  );
  const replies = [];
  for (let seed = 0; seed < 16; seed++) {
    const options = { settings: { mode: seed % 2 ? "holdout" : "brawl" }, start: seed % 4 < 2 };
    const { room } = await sdkClient(server.url, (client) => client.create(ROOM_TYPE, options));
    const batch = await fc.sample(messages, { seed, numRuns: 40 });
    replies.push(...(await Promise.all(batch.map(([type, message]) => room.request(type, message)))));
    await room.leave();
  }
  expect(replies.filter((reply) => reply !== null && typeof reply !== "string")).toEqual([]);
  expect(replies.filter((reply) => reply === null).length).toBeGreaterThan(50);
});

test("generated frames of every kind close at most their sender's socket", async () => {
  const frames = fc.tuple(
    fc.integer({ min: 13, max: 23 }),
    fc.oneof(fc.nat(9), fc.nat(255)),
    fc.uint8Array({ maxLength: 40 }),
  );
  const { room } = await sdkClient(server.url, (client) => client.create(ROOM_TYPE, { start: true }));
  for (let seed = 0; seed < 30; seed++) {
    const { socket, firstByte, closed } = mallory.openSocket(
      await mallory.matchmake(`joinById/${room.roomId}`, { spectate: false }),
    );
    expect(await firstByte).toBe(Protocol.JOIN_ROOM);
    socket.send(Buffer.of(Protocol.JOIN_ROOM));
    for (const [kind, type, rest] of await fc.sample(frames, { seed, numRuns: 60 }))
      socket.send(Buffer.of(kind, type, ...rest));
    socket.send(Buffer.of(Protocol.LEAVE_ROOM));
    await closed;
    for (const { id } of room.state.members.slice(1)) await room.request("lobby", { type: "kick", member: id });
  }
  expect(await room.request("lobby", { type: "chat", text: "still here" })).toBeNull();
  await room.leave();
});

test("generated options and paths get a seat or a refusal, never an error", async () => {
  const code = fc.oneof(fc.constant("BBBBBB"), fc.string({ unit: "grapheme" }).map(encodeURIComponent));
  const route = fc.oneof(
    fc.constantFrom(`create/${ROOM_TYPE}`, `joinOrCreate/${ROOM_TYPE}`, "create/lobby", "join/x"),
    fc.tuple(fc.constantFrom("joinById/", "reconnect/"), code).map((parts) => parts.join("")),
  );
  const statuses = new Set<string>();
  for (const [path, options] of await fc.sample(fc.tuple(route, validOrInvalid(OPTIONS)), { seed: 1, numRuns: 150 })) {
    const body = JSON.stringify(options) ?? "";
    statuses.add(
      (await sendRaw(server.url, [`POST /matchmake/${path} HTTP/1.1`, "Host: x", JSON_TYPE], body)).slice(9, 10),
    );
  }
  const line = fc.tuple(
    fc.constantFrom("GET", "HEAD", "POST", "DELETE"),
    fc.constantFrom("/", "//", "/api/rooms", "/api/maps", "/healthz", "/metrics", "/game/", "http://["),
    fc.oneof(fc.constant(""), fc.string()),
    fc.constantFrom(
      "Range",
      "Accept-Encoding",
      "If-Match",
      "Authorization",
      "X-Forwarded-For",
      "Connection: upgrade\r\nUpgrade",
    ),
    fc.oneof(fc.constant("websocket"), fc.string()),
  );
  for (const [method, path, tail, header, value] of await fc.sample(line, { seed: 2, numRuns: 150 })) {
    statuses.add(
      (await sendRaw(server.url, [`${method} ${path}${tail} HTTP/1.1`, "Host: x", `${header}: ${value}`])).slice(9, 10),
    );
  }
  expect([...statuses].sort()).toEqual(["2", "4"]);
});
