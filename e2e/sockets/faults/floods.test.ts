// These tests use the default limits, so the bystander shows that they don't affect an ordinary player.
import { once } from "node:events";
import { Protocol } from "colyseus.js";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { DEFAULT_LIMITS } from "../../../server/limits/limits.ts";
import { ROOM_TYPE } from "../../../shared/protocol/lobby/messages.ts";
import { startServerProcess } from "../../harness/server-process.ts";
import { createLobby, newPlayer } from "../../harness/socket-helpers.ts";
import { type ServerWithBystander, withBystander } from "./bystander.ts";
import { forwardedClient } from "./raw-clients.ts";

let server: ServerWithBystander;
beforeAll(async () => {
  server = await withBystander(await startServerProcess("--trust-proxy", "loopback", "--limit", "requests=400"));
});
afterEach(async () => {
  await server.expectStillServing();
  expect(server.child.stderr).toBe("");
});
afterAll(() => server.stop());

const CREATE = `create/${ROOM_TYPE}`;
const refusals = (reason: string) => server.metric(`emberdeep_refusals_total{reason="${reason}"}`);

async function repeatInSequence<T>(count: number, action: () => Promise<T>): Promise<T[]> {
  const results = [];
  while (results.length < count) results.push(await action());
  return results;
}

async function joinNewRoom(address: string) {
  const mallory = forwardedClient(server.url, address);
  const seat = mallory.openSocket(await mallory.matchmake(CREATE));
  await seat.firstByte;
  seat.socket.send(Buffer.of(Protocol.JOIN_ROOM));
  return seat;
}

test("sixteen players behind one address can all join", async () => {
  const players = await createLobby(server.url, Array(16).fill("Pilot"));
  await Promise.all(players.map((player) => player.leave()));
});

test.each(["messages", "pongs"])("a flood of %s disconnects its sender", async (kind) => {
  const before = await refusals("flooding");
  const { socket, closed } = await joinNewRoom("203.0.113.1");
  for (let count = 0; count < 5000; count++) kind === "pongs" ? socket.pong() : socket.send(Buffer.of(Protocol.PING));
  await closed;
  expect(await refusals("flooding")).toBe(before + 1);
});

test("one address cannot exceed the lobbies limit, even with concurrent requests", async () => {
  const { matchmake } = forwardedClient(server.url, "203.0.113.2");
  const answers = await Promise.all(Array.from({ length: 40 }, () => matchmake(CREATE)));
  expect(answers.filter(({ status }) => status === 200)).toHaveLength(DEFAULT_LIMITS.lobbies);
  expect(answers.filter(({ error }) => error === "too-fast")).toHaveLength(40 - DEFAULT_LIMITS.lobbies);
});

test("a flood of joins is rate limited, and its unused reservations do not block other players", async () => {
  const [host] = await createLobby(server.url, ["Host"]);
  const { matchmake } = forwardedClient(server.url, "203.0.113.3");
  const answers = await repeatInSequence(DEFAULT_LIMITS.joins + 100, () => matchmake(`joinById/${host.lobby.code}`));
  expect(answers.slice(0, DEFAULT_LIMITS.joins).every(({ status }) => status === 200)).toBe(true);
  expect(answers.some(({ status }) => status === 429)).toBe(true);
  expect(await newPlayer(server.url).join("Friend", host.lobby.code)).toBeNull();
});

test("code guessing is rate limited, and then a right guess is refused like a wrong one", async () => {
  const { matchmake } = forwardedClient(server.url, "203.0.113.4");
  const answers = await repeatInSequence(DEFAULT_LIMITS.guesses + 20, () => matchmake("joinById/BBBBBB"));
  expect(answers[0].error).toBe("unknown");
  // The token bucket refills slowly, so a wrong guess goes before each right one to use up any new token.
  const pairs = await repeatInSequence(5, async () => [
    await matchmake("joinById/BBBBBB"),
    await matchmake(`joinById/${server.bystander.lobby.code}`),
  ]);
  expect(pairs.map(([, right]) => right.error)).toContain("too-fast");
});

test("one address cannot exceed the sockets limit", async () => {
  const mallory = forwardedClient(server.url, "203.0.113.5");
  const unknownSeat = { roomId: "BBBBBB", sessionId: "x" };
  // A paused socket never answers the server's close frame, so it stays open.
  await repeatInSequence(DEFAULT_LIMITS.sockets, async () => {
    const { socket } = mallory.openSocket(unknownSeat);
    await once(
      socket.once("open", () => socket.pause()),
      "open",
    );
  });
  expect(await mallory.openSocket(unknownSeat).firstByte).toBe(0);
  expect(await refusals("too-many-sockets")).toBe(1);
});

test("a flood of HTTP requests is rate limited", async () => {
  const { headers } = forwardedClient(server.url, "203.0.113.6");
  const statuses = await repeatInSequence(
    550,
    async () => (await fetch(`${server.url}api/rooms`, { method: "HEAD", headers })).status,
  );
  expect(new Set(statuses)).toEqual(new Set([200, 429]));
});
