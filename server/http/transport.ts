import type { IncomingMessage, Server } from "node:http";
import type { Duplex } from "node:stream";
import { WebSocketServer } from "ws";
import type { FailureReason } from "../../shared/protocol/lobby/failures.ts";
import { matchMaker, Room, WebSocketTransport } from "../core/colyseus.ts";
import { ConnectionLimiter } from "../limits/connection-limiter.ts";
import { MAX_PAYLOAD_BYTES } from "../limits/limits.ts";
import { type AddressResolver, addressKey } from "./client-address.ts";
import { createLimitedSocketClass, type SocketOptions } from "./limited-socket.ts";

/** /PROCESS/CODE?sessionId=… */
const SOCKET_PATH = /^\/[\w-]+\/\w+\?sessionId=[\w&=-]+$/;
/** A browser opens a few connections for the page, beside its game socket. */
const CONNECTIONS_PER_SOCKET = 4;
const POLICY_VIOLATION = 1008;

/** Limits connections per address, and passes WebSocket upgrades for a reserved seat to Colyseus. */
export function attachTransport(
  server: Server,
  addressResolver: AddressResolver,
  options: SocketOptions,
): InstanceType<typeof WebSocketTransport> {
  const connections = new ConnectionLimiter(options.limits.sockets * CONNECTIONS_PER_SOCKET, trackIdle(server));
  server.on("connection", (socket) => {
    const address = socket.remoteAddress ?? "";
    if (!addressResolver.isProxy(address) && !connections.tryAdd(addressKey(address), socket)) socket.destroy();
  });

  const sockets = new ConnectionLimiter(options.limits.sockets);
  const filter = (request: IncomingMessage): boolean => {
    if (!SOCKET_PATH.test(request.url ?? "")) return rejectUpgrade(request, "404 Not Found");
    if (sockets.tryAdd(addressResolver.resolve(request), request.socket)) return true;
    options.metrics.refusals.inc({ reason: "too-many-sockets" });
    return hasSeat(request)
      ? closeWithReason(request, "too-many-sockets")
      : rejectUpgrade(request, "429 Too Many Requests");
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

/** Returns a test for connections that are only being kept alive: every request on them has been answered. */
function trackIdle(server: Server): (socket: Duplex) => boolean {
  const unanswered = new WeakMap<Duplex, number>();
  const add = (socket: Duplex, change: number): void =>
    void unanswered.set(socket, (unanswered.get(socket) ?? 0) + change);
  server.on("upgrade", ({ socket }) => add(socket, 1));
  server.on("request", ({ socket }, response) => {
    add(socket, 1);
    response.once("finish", () => add(socket, -1));
  });
  return (socket) => unanswered.get(socket) === 0;
}

function hasSeat({ url = "" }: IncomingMessage): boolean {
  const { pathname, searchParams } = new URL(url, "http://localhost");
  const room = matchMaker.getLocalRoomById(pathname.slice(pathname.lastIndexOf("/") + 1));
  const token = searchParams.get("reconnectionToken") ?? undefined;
  // The lookup is in a plain object, so a code such as "constructor" finds something that is not a room.
  return room instanceof Room && room.hasReservedSeat(searchParams.get("sessionId") ?? "", token);
}

/** A page cannot read the status of a refused upgrade, but it can read why an open socket was closed. */
function closeWithReason(request: IncomingMessage, reason: FailureReason): false {
  const handshake = new WebSocketServer({ noServer: true, maxPayload: MAX_PAYLOAD_BYTES });
  handshake.handleUpgrade(request, request.socket, Buffer.alloc(0), (socket) => {
    socket.on("error", () => {}).close(POLICY_VIOLATION, reason);
    request.socket.destroySoon();
  });
  return false;
}

function rejectUpgrade({ socket }: IncomingMessage, status: string): false {
  // Once a request asks to upgrade, the HTTP server no longer listens for its socket's errors.
  socket.on("error", () => {});
  socket.end(`HTTP/1.1 ${status}\r\nConnection: close\r\nContent-Length: 0\r\n\r\n`, () => socket.destroy());
  return false;
}
