import { LIMITS } from "../limits/limits.ts";

export const FLAGS = {
  port: { value: "PORT", help: "the port for the page and the sockets (2567; 0 for any free one)" },
  host: { value: "ADDR", help: "the address to listen on (all of them)" },
  maps: { value: "DIR", help: "a folder of your own Tiled maps" },
  uploads: { value: "on/off", help: "let the host of a private lobby upload a map (on)" },
  data: { value: "DIR", help: "the folder for profiles, results and replays (this user's data folder)" },
  database: { value: "URL", help: "keep them in this Postgres database instead" },
  redis: { value: "URL", help: "share rooms with other processes through this Redis" },
  name: { value: "NAME", help: "in a cluster, the proxy sends /NAME/ to this process" },
  "trust-proxy": { value: "ADDRS", help: "believe X-Forwarded-For from these addresses or ranges" },
  "metrics-token": { value: "TOKEN", help: "let other machines read /metrics with this bearer token" },
  "admin-token": {
    value: "TOKEN",
    help: "turn on the operator's page, /admin, with this token of 16 characters or more",
  },
  "public-url": { value: "URL", help: "the address that players open, for the picture in link previews" },
  embed: { value: "ORIGINS", help: "let these sites show the game in a frame" },
  "block-words": { value: "WORDS", help: "also filter these words from public names, chat and boards" },
  "allow-words": { value: "WORDS", help: "let these words through the filter" },
  log: { value: "LEVEL", help: "debug, info, warn, error or silent (warn)" },
  latency: { value: "MS", help: "add this much to every round trip, to feel a poor connection" },
  limit: { value: "NAME=N", help: "change one of the limits below; repeat it, or use commas" },
} as const;

export type Flag = keyof typeof FLAGS;

export function envVarName(flag: Flag): string {
  return `EMBERDEEP_${flag.toUpperCase().replaceAll("-", "_")}`;
}

export function helpText(): string {
  const row = (left: string, right: string): string => `  ${left.padEnd(24)}${right}`;
  return [
    "Usage:",
    row("emberdeep [FLAGS]", "serve the game, and print where to play"),
    "  emberdeep map check FILE [--json] [--picture OUT.svg]",
    row("", "say whether a Tiled map can be played, or what to fix, and draw it"),
    "  emberdeep backup FILE [--data DIR | --database URL]",
    row("", "write all stored data to one file, even while serving"),
    "  emberdeep restore FILE [--data DIR | --database URL]",
    row("", "load a backup into an empty database"),
    "  emberdeep --help | --version",
    "",
    "Flags, each with its environment variable:",
    ...Object.entries(FLAGS).flatMap(([flag, { value, help }]) => [
      row(`--${flag} ${value}`, help),
      row("", envVarName(flag as Flag)),
    ]),
    "",
    "Limits, with their defaults:",
    ...Object.entries(LIMITS).map(([name, { value, help }]) => row(`${name}=${value}`, help)),
  ].join("\n");
}
