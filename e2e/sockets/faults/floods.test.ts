// The limits here are the defaults, so the bystander shows that they leave an ordinary player alone.
import { once } from "node:events";
import { Protocol } from "colyseus.js";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { DEFAULT_LIMITS } from "../../../server/limits/limits.ts";
import { ROOM_TYPE } from "../../../shared/protocol/lobby/messages.ts";
import { startServerProcess } from "../../harness/server-process.ts";
import { newPlayer, party } from "../../harness/socket-scene.ts";
import { type Scene, stranger, withBystander } from "./scene.ts";

let scene: Scene;
beforeAll(async () => {
  scene = await withBystander(await startServerProcess("--trust-proxy", "loopback", "--limit", "requests=400"));
});
afterEach(async () => {
  await scene.expectUnharmed();
  expect(scene.child.stderr).toBe("");
});
afterAll(() => scene.stop());

const CREATE = `create/${ROOM_TYPE}`;
const refusals = (reason: string) => scene.metric(`emberdeep_refusals_total{reason="${reason}"}`);

async function inTurn<T>(count: number, act: () => Promise<T>): Promise<T[]> {
  const results = [];
  while (results.length < count) results.push(await act());
  return results;
}

async function seated(address: string) {
  const mallory = stranger(scene.url, address);
  const seat = mallory.sit(await mallory.ask(CREATE));
  await seat.answer;
  seat.socket.send(Buffer.of(Protocol.JOIN_ROOM));
  return seat;
}

test("sixteen players behind one address all get in", async () => {
  const players = await party(scene.url, Array(16).fill("Pilot"));
  await Promise.all(players.map((player) => player.leave()));
});

test.each(["messages", "pongs"])("a flood of %s cuts its sender off", async (kind) => {
  const before = await refusals("flooding");
  const { socket, closed } = await seated("203.0.113.1");
  for (let count = 0; count < 5000; count++) kind === "pongs" ? socket.pong() : socket.send(Buffer.of(Protocol.PING));
  await closed;
  expect(await refusals("flooding")).toBe(before + 1);
});

test("one address can open only so many rooms, even all at once", async () => {
  const { ask } = stranger(scene.url, "203.0.113.2");
  const answers = await Promise.all(Array.from({ length: 40 }, () => ask(CREATE)));
  expect(answers.filter(({ status }) => status === 200)).toHaveLength(DEFAULT_LIMITS.lobbies);
  expect(answers.filter(({ error }) => error === "too-fast")).toHaveLength(40 - DEFAULT_LIMITS.lobbies);
});

test("a flood of joins is stopped, and its seats, never taken, keep nobody out", async () => {
  const [host] = await party(scene.url, ["Host"]);
  const { ask } = stranger(scene.url, "203.0.113.3");
  const answers = await inTurn(DEFAULT_LIMITS.joins + 100, () => ask(`joinById/${host.lobby.code}`));
  expect(answers.slice(0, DEFAULT_LIMITS.joins).every(({ status }) => status === 200)).toBe(true);
  expect(answers.some(({ status }) => status === 429)).toBe(true);
  expect(await newPlayer(scene.url).join("Friend", host.lobby.code)).toBeNull();
});

test("guessing codes is stopped, and then even a right guess tells nothing", async () => {
  const { ask } = stranger(scene.url, "203.0.113.4");
  const answers = await inTurn(DEFAULT_LIMITS.guesses + 20, () => ask("joinById/BBBBBB"));
  expect(answers[0].error).toBe("unknown");
  // The allowance trickles back, so each right guess follows a wrong one that would have used it.
  const pairs = await inTurn(5, async () => [
    await ask("joinById/BBBBBB"),
    await ask(`joinById/${scene.bystander.lobby.code}`),
  ]);
  expect(pairs.map(([, right]) => right.error)).toContain("too-fast");
});

test("one address can hold only so many sockets", async () => {
  const mallory = stranger(scene.url, "203.0.113.5");
  const nowhere = { roomId: "BBBBBB", sessionId: "x" };
  // Not reading, it never completes the server's close, so each socket lingers.
  await inTurn(DEFAULT_LIMITS.sockets, async () => {
    const { socket } = mallory.sit(nowhere);
    await once(
      socket.once("open", () => socket.pause()),
      "open",
    );
  });
  expect(await mallory.sit(nowhere).answer).toBe(0);
  expect(await refusals("too-many-sockets")).toBe(1);
});

test("a flood of requests is stopped", async () => {
  const { headers } = stranger(scene.url, "203.0.113.6");
  const statuses = await inTurn(
    550,
    async () => (await fetch(`${scene.url}api/rooms`, { method: "HEAD", headers })).status,
  );
  expect(new Set(statuses)).toEqual(new Set([200, 429]));
});
