/** The limits that `--limit NAME=VALUE` sets. The per-address defaults allow 16 players behind one address. */
export const LIMITS = {
  rooms: { value: 200, help: "rooms in this process" },
  load: { value: 75, help: "percent of a core in use at which new matches are turned away; 100 for never" },
  lobbies: { value: 24, help: "open rooms created from one address" },
  sockets: { value: 64, help: "game sockets from one address" },
  joins: { value: 240, help: "attempts a minute to create, join or rejoin, from one address" },
  guesses: { value: 40, help: "wrong room codes a minute from one address" },
  requests: { value: 3000, help: "HTTP requests a minute from one address" },
  uploads: { value: 12, help: "maps uploaded a minute from one address" },
  messages: { value: 240, help: "messages a second on one socket" },
  backlog: { value: 1024, help: "kB waiting for a client that does not read" },
  replays: { value: 1000, help: "MB of stored replays, past which the oldest are deleted" },
  idle: { value: 60, help: "seconds without input until a bot takes a seat in a public match" },
  drain: { value: 300, help: "seconds that running matches get to finish after SIGTERM" },
} as const;

export type LimitName = keyof typeof LIMITS;
export type Limits = Record<LimitName, number>;

export const DEFAULT_LIMITS = Object.fromEntries(
  Object.entries(LIMITS).map(([name, { value }]) => [name, value]),
) as Limits;

/** The maximum size of a request body or a socket message. */
export const MAX_PAYLOAD_BYTES = 4096;
