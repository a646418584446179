// The server imports Colyseus only through this file. A direct import would print notices, and overwrite environment
// variables with those in any .env file and /etc/environment.
import { WebSocket } from "ws";

async function importWithoutSideEffects(): Promise<typeof import("colyseus")> {
  const environment = { ...process.env };
  const { info, log, error } = console;
  console.info = console.log = console.error = (): void => {};
  try {
    return await import("colyseus");
  } finally {
    Object.assign(console, { info, log, error });
    for (const name of Object.keys(process.env)) if (!(name in environment)) delete process.env[name];
    Object.assign(process.env, environment);
  }
}

// Reconnection reads this global, which Node 20 lacks.
if (!("WebSocket" in globalThis)) Object.assign(globalThis, { WebSocket });

export const {
  ErrorCode,
  LocalDriver,
  LocalPresence,
  matchMaker,
  Protocol,
  RedisDriver,
  RedisPresence,
  Room,
  requestFromIPC,
  Server,
  ServerError,
  subscribeIPC,
  WebSocketTransport,
} = await importWithoutSideEffects();
