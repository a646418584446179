import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { Random } from "../../shared/core/random.ts";

/** The jitter is on each direction separately, so the round trip wanders by up to twice as much. */
export const POOR = { roundTripMs: 150, jitterMs: 30, stallMs: 300, stallEveryMs: 4000 };

export interface PoorLink {
  port: number;
  /** When each stall began, by `performance.now()`. */
  stalls: number[];
  close(): void;
}

/** A TCP proxy on loopback that delays everything, keeps its order, and now and then holds it all back. */
export async function openPoorLink(targetPort: number): Promise<PoorLink> {
  const random = new Random(5);
  const stalls: number[] = [];
  const sockets = new Set<Socket>();
  const queues = new Map<Socket, { dueMs: number; chunk: Buffer | null }[]>();

  function relay(from: Socket, to: Socket): void {
    const queue: { dueMs: number; chunk: Buffer | null }[] = [];
    const pass = (chunk: Buffer | null): void => {
      const delayMs = POOR.roundTripMs / 2 + random.between(-POOR.jitterMs, POOR.jitterMs);
      queue.push({ chunk, dueMs: performance.now() + delayMs });
    };
    queues.set(to, queue);
    sockets.add(from);
    from.setNoDelay(true).on("data", pass);
    from.on("close", () => pass(null)).on("error", () => from.destroy());
  }

  const pump = setInterval(() => {
    const nowMs = performance.now();
    if (nowMs - (stalls.at(-1) ?? 0) >= POOR.stallEveryMs) stalls.push(nowMs);
    if (nowMs - (stalls.at(-1) ?? Number.NEGATIVE_INFINITY) < POOR.stallMs) return;
    for (const [to, queue] of queues) {
      while (queue[0] && queue[0].dueMs <= nowMs) {
        const chunk = queue.shift()?.chunk;
        if (chunk) to.write(chunk);
        else queues.delete(to.end());
      }
    }
  }, 1);

  const server = createServer((client) => {
    const upstream = connect(targetPort, "127.0.0.1");
    relay(client, upstream);
    relay(upstream, client);
  });
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    port: (server.address() as AddressInfo).port,
    stalls,
    close() {
      clearInterval(pump);
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
