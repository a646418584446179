import type { IncomingMessage, Server } from "node:http";
import { WebSocketTransport } from "../core/colyseus.ts";
import { ConnectionLimiter } from "../limits/connection-limiter.ts";
import { MAX_PAYLOAD_BYTES } from "../limits/limits.ts";
import { type AddressResolver, addressKey } from "./client-address.ts";
import { createLimitedSocketClass, type SocketOptions } from "./limited-socket.ts";

/** /PROCESS/CODE?sessionId=… */
const SOCKET_PATH = /^\/[\w-]+\/\w+\?sessionId=[\w&=-]+$/;
/** A browser opens up to six connections for the page, beside its game socket. */
const CONNECTIONS_PER_SOCKET = 4;

/** Limits connections per address, and passes WebSocket upgrades for a reserved seat to Colyseus. */
export function attachTransport(
  server: Server,
  addressResolver: AddressResolver,
  options: SocketOptions,
): InstanceType<typeof WebSocketTransport> {
  const connections = new ConnectionLimiter(options.limits.sockets * CONNECTIONS_PER_SOCKET);
  server.on("connection", (socket) => {
    const address = socket.remoteAddress ?? "";
    if (!addressResolver.isProxy(address) && !connections.tryAdd(addressKey(address), socket)) socket.destroy();
  });

  const sockets = new ConnectionLimiter(options.limits.sockets);
  const filter = (request: IncomingMessage): boolean => {
    if (!SOCKET_PATH.test(request.url ?? "")) return rejectUpgrade(request, "404 Not Found");
    if (sockets.tryAdd(addressResolver.resolve(request), request.socket)) return true;
    options.metrics.refusals.inc({ reason: "too-many-sockets" });
    return rejectUpgrade(request, "429 Too Many Requests");
  };
  const pings = { pingInterval: options.timers.ping * 1000, pingMaxRetries: 3 };
  const transportOptions = {
    noServer: true,
    maxPayload: MAX_PAYLOAD_BYTES,
    WebSocket: createLimitedSocketClass(options),
    ...pings,
  };
  return new WebSocketTransport(transportOptions).attachToServer(server, { filter });
}

function rejectUpgrade({ socket }: IncomingMessage, status: string): false {
  // Once a request asks to upgrade, the HTTP server no longer listens for its socket's errors.
  socket.on("error", () => {});
  socket.end(`HTTP/1.1 ${status}\r\nConnection: close\r\nContent-Length: 0\r\n\r\n`, () => socket.destroy());
  return false;
}
