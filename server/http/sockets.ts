import type { IncomingMessage, Server } from "node:http";
import { WebSocketTransport } from "../colyseus.ts";
import { MAX_PAYLOAD_BYTES } from "../limits/limits.ts";
import { AddressSockets } from "../limits/per-address.ts";
import { type Addresses, networkOf } from "./addresses.ts";
import { guardedSocket, type SocketRules } from "./guarded-socket.ts";

/** /PROCESS/CODE?sessionId=… */
const SEAT_PATH = /^\/[\w-]+\/\w+\?sessionId=[\w&=-]+$/;
/** A browser opens up to six connections for the page, beside its game socket. */
const CONNECTIONS_PER_SOCKET = 4;

/** Limits the server's connections, and gives those that ask for a seat to Colyseus. */
export function attachSockets(
  server: Server,
  addresses: Addresses,
  rules: SocketRules,
): InstanceType<typeof WebSocketTransport> {
  const connections = new AddressSockets(rules.limits.sockets * CONNECTIONS_PER_SOCKET);
  server.on("connection", (socket) => {
    const address = socket.remoteAddress ?? "";
    if (!addresses.isProxy(address) && !connections.admit(networkOf(address), socket)) socket.destroy();
  });

  const sockets = new AddressSockets(rules.limits.sockets);
  const filter = (request: IncomingMessage): boolean => {
    if (!SEAT_PATH.test(request.url ?? "")) return turnAway(request, "404 Not Found");
    if (sockets.admit(addresses.of(request), request.socket)) return true;
    rules.metrics.refusals.inc({ reason: "too-many-sockets" });
    return turnAway(request, "429 Too Many Requests");
  };
  const pings = { pingInterval: rules.timers.ping * 1000, pingMaxRetries: 3 };
  const options = { noServer: true, maxPayload: MAX_PAYLOAD_BYTES, WebSocket: guardedSocket(rules), ...pings };
  return new WebSocketTransport(options).attachToServer(server, { filter });
}

function turnAway({ socket }: IncomingMessage, status: string): false {
  // Once a request asks to upgrade, the HTTP server no longer listens for its socket's errors.
  socket.on("error", () => {});
  socket.end(`HTTP/1.1 ${status}\r\nConnection: close\r\nContent-Length: 0\r\n\r\n`, () => socket.destroy());
  return false;
}
