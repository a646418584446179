import { once } from "node:events";
import { connect } from "node:net";
import { onTestFinished } from "vitest";
import { WebSocket } from "ws";

/** A low-level client whose `X-Forwarded-For` header gives this address. All traffic stays on loopback. */
export function forwardedClient(url: string, address: string) {
  const headers = { "content-type": "application/json", "x-forwarded-for": address };
  async function matchmake(path: string, body: unknown = {}) {
    const response = await fetch(`${url}matchmake/${path}`, { method: "POST", headers, body: JSON.stringify(body) });
    return { status: response.status, ...(await response.json()) };
  }
  /** Opens a socket for a reservation. `firstByte` is the first byte received, or 0 if the socket closes first. */
  function openSocket({ roomId, sessionId }: { roomId: string; sessionId: string }, extraQuery = "") {
    const socket = new WebSocket(`${url}game/${roomId}?sessionId=${sessionId}${extraQuery}`, { headers }).on(
      "error",
      () => {},
    );
    const closed = new Promise<number>((resolve) => socket.on("close", resolve));
    const firstMessage = new Promise<number>((resolve) =>
      socket.once("message", (frame: Buffer) => resolve(frame[0]!)),
    );
    onTestFinished(() => socket.terminate());
    return { socket, closed, firstByte: Promise.race([firstMessage, closed.then(() => 0)]) };
  }
  return { matchmake, openSocket, headers };
}

/** Sends a raw HTTP request, which may be malformed, and returns the whole response. */
export async function sendRaw(url: string, head: string[], body = ""): Promise<string> {
  const socket = connect(Number(new URL(url).port), "127.0.0.1").on("error", () => {});
  let response = "";
  socket.on("data", (chunk) => (response += chunk));
  socket.write([...head, `Content-Length: ${Buffer.byteLength(body)}`, "Connection: close", "", body].join("\r\n"));
  await once(socket, "close").catch(() => {});
  return response;
}
