import type { IncomingMessage } from "node:http";
import ipaddr from "ipaddr.js";
import proxyAddress from "proxy-addr";

/** Finds a request's client address. Uses only the `X-Forwarded-For` entries that trusted proxies wrote. */
export class AddressResolver {
  readonly #isTrusted: (address: string, hop: number) => boolean;

  /** Each proxy is an address, a range, `loopback` or `uniquelocal`. Throws on anything else. */
  constructor(proxies: readonly string[]) {
    const isListed = proxyAddress.compile([...proxies]);
    this.#isTrusted = (address, hop) => isListed(withoutPort(address), hop);
  }

  isProxy(address: string): boolean {
    return this.#isTrusted(address, 0);
  }

  resolve(request: IncomingMessage): string {
    return addressKey(withoutPort(proxyAddress(request, this.#isTrusted)));
  }
}

/** Some proxies write an entry as 198.51.100.7:51234 or [2001:db8::1]:51234. */
function withoutPort(entry = ""): string {
  return /^\[(.+)\](?::\d+)?$/.exec(entry)?.[1] ?? /^([\d.]+):\d+$/.exec(entry)?.[1] ?? entry;
}

/** The key that limits are counted by: an IPv4 address, or an IPv6 /64, because one subscriber gets a whole /64. */
export function addressKey(text = ""): string {
  if (!ipaddr.isValid(text)) return "unknown";
  const address = ipaddr.process(text);
  if (address instanceof ipaddr.IPv4) return address.toString();
  return `${new ipaddr.IPv6([...address.parts.slice(0, 4), 0, 0, 0, 0]).toRFC5952String()}/64`;
}

export function isForwarded({ headers }: IncomingMessage): boolean {
  return Object.keys(headers).some((name) => /^(x-forwarded-|x-real-ip$|forwarded$|via$)/.test(name));
}

/** Whether the request comes from this machine, and was not forwarded by a proxy that runs on it. */
export function isLocal(request: IncomingMessage): boolean {
  const address = request.socket.remoteAddress ?? "";
  return !isForwarded(request) && ipaddr.isValid(address) && ipaddr.process(address).range() === "loopback";
}
