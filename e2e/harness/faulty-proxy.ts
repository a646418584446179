import { once } from "node:events";
import { type AddressInfo, connect, createServer, type Socket } from "node:net";
import { onTestFinished } from "vitest";

/**
 * A TCP proxy to the server that simulates network faults. `closed` closes its sockets, `stalled` leaves them open but
 * forwards nothing, and `up` works normally. `drop-handshake` is `up`, but closes the next game socket as the server
 * accepts it.
 */
export async function startFaultyProxy(port: number) {
  let condition: "up" | "closed" | "stalled" | "drop-handshake" = "up";
  const sockets = new Set<Socket>();
  const proxy = createServer((downstream) => {
    if (condition === "closed" || condition === "stalled") return void downstream.destroy();
    const upstream = connect(port, "127.0.0.1");
    for (const socket of [downstream, upstream]) sockets.add(socket.on("error", () => {}));
    upstream.on("data", (chunk) => {
      if (condition !== "drop-handshake" || !chunk.includes("101 Switching Protocols")) return;
      for (const socket of [downstream, upstream]) socket.destroy();
      condition = "up";
    });
    downstream.pipe(upstream).pipe(downstream);
  }).listen(0, "127.0.0.1");
  await once(proxy, "listening");
  function set(next: typeof condition) {
    condition = next;
    if (next === "closed") for (const socket of sockets) socket.destroy();
    if (next === "stalled") for (const socket of sockets) socket.unpipe();
  }
  onTestFinished(() => {
    set("closed");
    proxy.close();
  });
  return { url: `http://127.0.0.1:${(proxy.address() as AddressInfo).port}/`, set };
}
