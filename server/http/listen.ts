import { once } from "node:events";
import { createServer, IncomingMessage, type Server } from "node:http";
import { ConfigError } from "../core/config-error.ts";

/** Short timeouts, so that slow requests cannot keep connections open. */
const TIMEOUTS = { headersTimeout: 10_000, requestTimeout: 15_000, connectionsCheckingInterval: 2000 };

/**
 * A proxy that reuses a connection just as this end closes it answers 502, so the proxy must be the one that closes.
 * Proxies keep an idle connection for up to 600 s.
 */
const KEEP_ALIVE_MS = 620_000;

/**
 * Node hands every request with an Upgrade header to the WebSocket transport. This makes an offer of another protocol,
 * such as curl's h2c, an ordinary request. Node 20 has no `shouldUpgradeCallback`.
 */
class WebSocketOnlyRequest extends IncomingMessage {
  declare offersUpgrade: boolean;

  get upgrade(): boolean {
    return this.offersUpgrade && (this.method === "CONNECT" || this.headers.upgrade?.toLowerCase() === "websocket");
  }

  set upgrade(offered: boolean) {
    this.offersUpgrade = offered;
  }
}

export async function listen(port: number, host: string | undefined): Promise<Server> {
  const server = createServer({
    ...TIMEOUTS,
    keepAliveTimeout: KEEP_ALIVE_MS,
    IncomingMessage: WebSocketOnlyRequest,
  }).listen(port, host);
  try {
    await once(server, "listening");
    return server;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "EADDRINUSE")
      throw new ConfigError(`Port ${port} is in use: stop what is using it, or choose another with --port.`);
    if (code === "EACCES") throw new ConfigError(`You may not use port ${port}: choose one above 1023 with --port.`);
    throw new ConfigError(
      `This machine cannot listen on ${host} (${code}): give --host one of its addresses, or leave it out.`,
    );
  }
}
