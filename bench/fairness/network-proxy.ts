import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { Random } from "../../shared/core/random.ts";
import { type NetworkProfile, oneWayMs } from "./network-profile.ts";

export interface NetworkProxy {
  port: number;
  close(): void;
}

/** A null chunk closes the socket. */
type Queue = { dueMs: number; chunk: Buffer | null }[];

/** A TCP proxy on loopback that delays every chunk and keeps their order. It passes nothing while `isStalled`. */
export async function openNetworkProxy(
  targetPort: number,
  profile: NetworkProfile,
  isStalled: (nowMs: number) => boolean,
): Promise<NetworkProxy> {
  const random = new Random(5);
  const sockets = new Set<Socket>();
  const queues = new Map<Socket, Queue>();

  function relay(from: Socket, to: Socket): void {
    const queue: Queue = [];
    const enqueue = (chunk: Buffer | null): void => {
      queue.push({ chunk, dueMs: performance.now() + oneWayMs(profile, random) });
    };
    queues.set(to, queue);
    sockets.add(from);
    from.setNoDelay(true).on("data", enqueue);
    from.on("close", () => enqueue(null)).on("error", () => from.destroy());
  }

  const timer = setInterval(() => {
    const nowMs = performance.now();
    if (isStalled(nowMs)) return;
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
    close() {
      clearInterval(timer);
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
