import { once } from "node:events";
import { connect } from "node:net";
import { expect, onTestFinished } from "vitest";
import { WebSocket } from "ws";
import type { ServerProcess } from "../../harness/server-process.ts";
import { SocketPlayer } from "../../harness/socket-player.ts";
import { newPlayer, seesMatchRun } from "../../harness/socket-scene.ts";

/** A server in a process of its own, with a bystander playing in a room of their own. */
export async function withBystander(server: ServerProcess) {
  const bystander = new SocketPlayer(server.url);
  await bystander.create("Bystander", { access: "private", settings: { fillTo: 0 }, start: true });
  const { match } = bystander;
  return {
    ...server,
    bystander,
    /** The bystander's match runs on, on the same connection, and a newcomer can start playing. */
    async expectUnharmed() {
      await seesMatchRun(bystander);
      expect(bystander.match).toBe(match);
      const newcomer = newPlayer(server.url);
      expect(await newcomer.play("Newcomer")).toBeNull();
      await newcomer.leave();
    },
    async stop() {
      await bystander.leave();
      await server.child.signal("SIGINT");
    },
  };
}

export type Scene = Awaited<ReturnType<typeof withBystander>>;

/** Someone who comes through a trusted proxy from an address of their own. All of it stays on loopback. */
export function stranger(url: string, address: string) {
  const headers = { "content-type": "application/json", "x-forwarded-for": address };
  async function ask(path: string, body: unknown = {}) {
    const response = await fetch(`${url}matchmake/${path}`, { method: "POST", headers, body: JSON.stringify(body) });
    return { status: response.status, ...(await response.json()) };
  }
  /** Opens a socket to a seat. `answer` is the first byte that comes back, or 0 if it is turned away. */
  function sit({ roomId, sessionId }: { roomId: string; sessionId: string }, more = "") {
    const socket = new WebSocket(`${url}game/${roomId}?sessionId=${sessionId}${more}`, { headers }).on(
      "error",
      () => {},
    );
    const closed = new Promise<number>((resolve) => socket.on("close", resolve));
    const spoken = new Promise<number>((resolve) => socket.once("message", (frame: Buffer) => resolve(frame[0]!)));
    onTestFinished(() => socket.terminate());
    return { socket, closed, answer: Promise.race([spoken, closed.then(() => 0)]) };
  }
  return { ask, sit, headers };
}

/** Sends what no HTTP client would, and returns all that comes back. */
export async function sendRaw(url: string, head: string[], body = ""): Promise<string> {
  const socket = connect(Number(new URL(url).port), "127.0.0.1").on("error", () => {});
  let answer = "";
  socket.on("data", (chunk) => (answer += chunk));
  socket.write([...head, `Content-Length: ${Buffer.byteLength(body)}`, "Connection: close", "", body].join("\r\n"));
  await once(socket, "close").catch(() => {});
  return answer;
}
