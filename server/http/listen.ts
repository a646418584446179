import { once } from "node:events";
import { createServer, type Server } from "node:http";
import { ConfigError } from "../core/config-error.ts";

/** Short timeouts, so that slow requests cannot keep connections open. */
const TIMEOUTS = { headersTimeout: 10_000, requestTimeout: 15_000, connectionsCheckingInterval: 2000 };

export async function listen(port: number, host: string | undefined): Promise<Server> {
  const server = createServer(TIMEOUTS).listen(port, host);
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
