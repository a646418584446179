import type { IncomingMessage } from "node:http";
import { expect, test } from "vitest";
import { Addresses, isLocal, networkOf } from "./addresses.ts";

const request = (remoteAddress: string, forwarded?: string) =>
  ({ socket: { remoteAddress }, headers: forwarded ? { "x-forwarded-for": forwarded } : {} }) as IncomingMessage;

test("a forwarded address counts only as far as trusted proxies wrote it", () => {
  const addresses = new Addresses(["10.0.0.0/8"]);
  expect(addresses.of(request("203.0.113.9", "198.51.100.1"))).toBe("203.0.113.9");
  expect(addresses.of(request("::ffff:10.0.0.2", "198.51.100.1, 203.0.113.9"))).toBe("203.0.113.9");
  expect(addresses.of(request("10.0.0.2", "<script>"))).toBe("unknown");
  expect(new Addresses([]).of(request("127.0.0.1", "198.51.100.1"))).toBe("127.0.0.1");
});

test("one household's IPv6 addresses count as one", () => {
  expect(networkOf("2001:db8:0:1::5")).toBe(networkOf("2001:db8:0:1:ffff::6"));
  expect(networkOf("2001:db8:0:1::5")).not.toBe(networkOf("2001:db8:0:2::5"));
});

test("only loopback that no proxy passed on is local", () => {
  expect(["127.0.0.1", "::1", "::ffff:127.0.0.1"].every((address) => isLocal(request(address)))).toBe(true);
  expect(isLocal(request("192.168.1.5"))).toBe(false);
  expect(isLocal(request("127.0.0.1", "127.0.0.1"))).toBe(false);
});
