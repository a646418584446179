import { expect, test } from "vitest";
import { parseArguments } from "./arguments.ts";

const origins = (args, environment = {}) => parseArguments(args, environment).options.embedOrigins;

test("--embed takes a list, can be repeated, and overrides its variable", () => {
  const environment = { EMBERDEEP_EMBED: "https://a.example https://*.b.example" };
  expect(origins([])).toEqual([]);
  expect(origins([], environment)).toEqual(["https://a.example", "https://*.b.example"]);
  expect(
    origins(
      ["--embed", "HTTPS://C.example:443/,http://localhost:8080", "--embed", "https://bücher.example"],
      environment,
    ),
  ).toEqual(["https://c.example", "http://localhost:8080", "https://xn--bcher-kva.example"]);
});

test.each([
  "*",
  "https://*",
  "example.com",
  "https://example.com/games",
  "https://a.example;script-src",
  "'self'",
  "ftp://example.com",
  "https://user@example.com",
  "http://[::1]",
  "https://example.com:99999",
])("%s is refused, with the place that it came from", (text) => {
  expect(() => origins(["--embed", text])).toThrow("--embed takes origins with no path");
  expect(() => origins([], { EMBERDEEP_EMBED: text })).toThrow("EMBERDEEP_EMBED takes origins");
});

test("more than 32 origins are refused", () => {
  expect(() => origins(["--embed", "https://a.example,".repeat(33)])).toThrow("32 origins at most");
});
