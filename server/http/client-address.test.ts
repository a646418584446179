import type { IncomingMessage } from "node:http";
import { expect, test } from "vitest";
import { AddressResolver, addressKey, isLocal } from "./client-address.ts";

const request = (remoteAddress: string, forwarded?: string) =>
  ({ socket: { remoteAddress }, headers: forwarded ? { "x-forwarded-for": forwarded } : {} }) as IncomingMessage;

test("only the X-Forwarded-For entries written by trusted proxies are used", () => {
  const addressResolver = new AddressResolver(["10.0.0.0/8"]);
  expect(addressResolver.resolve(request("203.0.113.9", "198.51.100.1"))).toBe("203.0.113.9");
  expect(addressResolver.resolve(request("::ffff:10.0.0.2", "198.51.100.1, 203.0.113.9"))).toBe("203.0.113.9");
  expect(addressResolver.resolve(request("10.0.0.2", "<script>"))).toBe("unknown");
  expect(new AddressResolver([]).resolve(request("127.0.0.1", "198.51.100.1"))).toBe("127.0.0.1");
});

test.each([
  ["198.51.100.7:51234", "198.51.100.7"],
  ["[2001:db8:0:1::5]:51234", "2001:db8:0:1::5"],
  ["[2001:db8:0:1::5]", "2001:db8:0:1::5"],
  ["198.51.100.7:51234, 10.0.0.3:443", "198.51.100.7"],
])("X-Forwarded-For: %s counts as %s", (header, address) => {
  expect(new AddressResolver(["10.0.0.0/8"]).resolve(request("10.0.0.2", header))).toBe(addressKey(address));
});

test("IPv6 addresses in the same /64 count as one", () => {
  expect(addressKey("2001:db8:0:1::5")).toBe(addressKey("2001:db8:0:1:ffff::6"));
  expect(addressKey("2001:db8:0:1::5")).not.toBe(addressKey("2001:db8:0:2::5"));
});

test("a request is local only if it comes from loopback and was not forwarded", () => {
  expect(["127.0.0.1", "::1", "::ffff:127.0.0.1"].every((address) => isLocal(request(address)))).toBe(true);
  expect(isLocal(request("192.168.1.5"))).toBe(false);
  expect(isLocal(request("127.0.0.1", "127.0.0.1"))).toBe(false);
});
