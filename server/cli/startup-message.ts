import { existsSync } from "node:fs";
import { networkInterfaces } from "node:os";

/** Lists the URLs to play at, from this machine and from others on its network. */
export function startupMessage(host: string | undefined, port: number): string {
  const url = (name: string): string => `http://${name.includes(":") ? `[${name}]` : name}:${port}/`;
  if (host && host !== "0.0.0.0" && host !== "::") return `Emberdeep is ready. Play at ${url(host)}`;
  const lan = Object.values(networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter(({ family, internal }) => family === "IPv4" && !internal)
    .map(({ address }) => `Others on your network can play at ${url(address)}`);
  const inContainer = existsSync("/.dockerenv") || existsSync("/run/.containerenv");
  const caveat = inContainer
    ? ["These are a container's addresses: from outside, use its host's address and published port."]
    : [];
  return [`Emberdeep is ready. Play at ${url("localhost")}`, ...lan, ...caveat].join("\n");
}
