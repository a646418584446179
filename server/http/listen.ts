import { once } from "node:events";
import { createServer, type Server } from "node:http";
import { HostError } from "../host-error.ts";

/** A request has to arrive within seconds, so that slow ones cannot hold connections. */
const PATIENCE = { headersTimeout: 10_000, requestTimeout: 15_000, connectionsCheckingInterval: 2000 };

export async function listen(port: number, host: string | undefined): Promise<Server> {
  const server = createServer(PATIENCE).listen(port, host);
  try {
    await once(server, "listening");
    return server;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === "EADDRINUSE")
      throw new HostError(`Port ${port} is in use: stop what is using it, or choose another with --port.`);
    if (code === "EACCES") throw new HostError(`You may not use port ${port}: choose one above 1023 with --port.`);
    throw new HostError(
      `This machine cannot listen on ${host} (${code}): give --host one of its addresses, or leave it out.`,
    );
  }
}
