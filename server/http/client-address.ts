import type { IncomingMessage } from "node:http";
import ipaddr from "ipaddr.js";
import proxyAddress from "proxy-addr";

/** Finds a request's client address. Uses only the `X-Forwarded-For` entries that trusted proxies wrote. */
export class AddressResolver {
  readonly #isTrusted: (address: string, hop: number) => boolean;

  /** Each proxy is an address, a range, `loopback` or `uniquelocal`. Throws on anything else. */
  constructor(proxies: readonly string[]) {
    this.#isTrusted = proxyAddress.compile([...proxies]);
  }

  isProxy(address: string): boolean {
    return this.#isTrusted(address, 0);
  }

  resolve(request: IncomingMessage): string {
    return addressKey(proxyAddress(request, this.#isTrusted));
  }
}

/** The key that limits are counted by: an IPv4 address, or an IPv6 /64, because one subscriber gets a whole /64. */
export function addressKey(text = ""): string {
  if (!ipaddr.isValid(text)) return "unknown";
  const address = ipaddr.process(text);
  return address instanceof ipaddr.IPv6 ? address.parts.slice(0, 4).join(":") : address.toString();
}

/** Whether the request comes from this machine, and was not forwarded by a proxy that runs on it. */
export function isLocal({ socket, headers }: IncomingMessage): boolean {
  const forwarded = Object.keys(headers).some((name) => /^(x-forwarded-|x-real-ip$|forwarded$|via$)/.test(name));
  const address = socket.remoteAddress ?? "";
  return !forwarded && ipaddr.isValid(address) && ipaddr.process(address).range() === "loopback";
}
