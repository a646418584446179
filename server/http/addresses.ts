import type { IncomingMessage } from "node:http";
import ipaddr from "ipaddr.js";
import proxyAddress from "proxy-addr";

/** Tells whom a request is from. `X-Forwarded-For` counts only as far as it was written by trusted proxies. */
export class Addresses {
  readonly #trusts: (address: string, hop: number) => boolean;

  /** Each proxy is an address, a range, `loopback` or `uniquelocal`. Throws on anything else. */
  constructor(proxies: readonly string[]) {
    this.#trusts = proxyAddress.compile([...proxies]);
  }

  isProxy(address: string): boolean {
    return this.#trusts(address, 0);
  }

  of(request: IncomingMessage): string {
    return networkOf(proxyAddress(request, this.#trusts));
  }
}

/** What limits are counted against: an IPv4 address, or the IPv6 /64 that one household has all of. */
export function networkOf(text = ""): string {
  if (!ipaddr.isValid(text)) return "unknown";
  const address = ipaddr.process(text);
  return address instanceof ipaddr.IPv6 ? address.parts.slice(0, 4).join(":") : address.toString();
}

/** From this machine itself, and not passed on by a proxy that runs on it. */
export function isLocal({ socket, headers }: IncomingMessage): boolean {
  const forwarded = Object.keys(headers).some((name) => /^(x-forwarded-|x-real-ip$|forwarded$|via$)/.test(name));
  const address = socket.remoteAddress ?? "";
  return !forwarded && ipaddr.isValid(address) && ipaddr.process(address).range() === "loopback";
}
