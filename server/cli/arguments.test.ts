import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { LIMITS } from "../limits/limits.ts";
import { parseArguments } from "./arguments.ts";
import { envVarName, FLAGS, type Flag } from "./flags.ts";

const parse = (line: string, environment = {}) => parseArguments(line.split(" ").filter(Boolean), environment);

test("with no flags and only empty variables, it serves on port 2567", () => {
  expect(parse("", { EMBERDEEP_PORT: "", EMBERDEEP_LIMIT: "" })).toMatchObject({
    command: "serve",
    options: { port: 2567, host: undefined, trustedProxies: [], logLevel: "warn" },
  });
});

test("a flag overrides its variable, and limits from both are merged", () => {
  const environment = { EMBERDEEP_PORT: "1", EMBERDEEP_MAPS: "my maps", EMBERDEEP_LIMIT: "rooms=5, joins=6" };
  expect(parse("--port=2 --limit rooms=7 --trust-proxy loopback,10.0.0.0/8", environment)).toMatchObject({
    options: {
      port: 2,
      mapsDir: "my maps",
      limits: { rooms: 7, joins: 6 },
      trustedProxies: ["loopback", "10.0.0.0/8"],
    },
  });
});

test("the variables that a Kubernetes Service or a Docker link sets are ignored", () => {
  const environment = { EMBERDEEP_PORT: "tcp://10.0.0.7:80", EMBERDEEP_NAME: "/web/emberdeep" };
  expect(parse("", environment)).toMatchObject({ options: { port: 2567, name: undefined } });
});

test("a Redis URL may have an encoded password, a database and options", () => {
  const redis = "rediss://user:100%25sure@localhost:6380/2?family=6";
  expect(parse(`--redis ${redis}`)).toMatchObject({ options: { redis } });
});

test("the filter's words come from flags and variables", () => {
  expect(parse("--block-words imp,orc --block-words troll", { EMBERDEEP_ALLOW_WORDS: "Dick" })).toMatchObject({
    options: { words: { blocked: ["imp", "orc", "troll"], allowed: ["Dick"] } },
  });
});

test("map check ignores the server's variables", () => {
  expect(parse("map check --json cave.tmx", { EMBERDEEP_PORT: "x" })).toEqual({
    command: "check-map",
    file: "cave.tmx",
    json: true,
  });
});

test.each([
  ["--prot 80", "There is no --prot flag"],
  ["--constructor x", "There is no --constructor flag"],
  ["--json", "There is no --json flag"],
  ["--port", "--port needs a value"],
  ["--maps --port 80", "--maps needs a value"],
  ["--port 70000", '--port must be a whole number from 0 to 65535, not "70000"'],
  ["--block-words a", "--block-words takes words of 2 to 40 characters"],
  ["--port -1", "--port must be a whole number"],
  ["--latency 1e3", "--latency must be a whole number"],
  ["--redis localhost:6379", "--redis must be a URL such as redis://localhost:6379."],
  ["--redis redis://:100%sure@localhost", "percent-encoded: write % as %25"],
  ["--redis redis://user:12#34@localhost", "percent-encoded"],
  ["--redis redis://:a/b@localhost", "percent-encoded"],
  ["--redis redis://localhost/games", "--redis must be a URL such as"],
  ["--trust-proxy 0.0.0.0/0", "would trust everyone"],
  ["--trust-proxy loopback,::/0", "would trust everyone"],
  ["--name a/b", "--name must be"],
  ["--log loud", "--log must be one of debug"],
  ["--trust-proxy 1", "--trust-proxy takes addresses"],
  ["--trust-proxy nginx", "--trust-proxy takes addresses"],
  ["--limit bats=3", 'There is no limit called "bats"'],
  ["--limit rooms=0", "The rooms limit must be a whole number above 0"],
  ["serve", 'There is no command "serve"'],
  ["map check", "run emberdeep map check FILE"],
])("%s is refused: %s", (line, message) => expect(() => parse(line)).toThrow(message));

test("a short admin token is refused, and not repeated", () => {
  expect(() => parse("--admin-token fifteen-letters")).toThrow(/^--admin-token must be 16 to 256 (?!.*fifteen)/);
  expect(parse("", { EMBERDEEP_ADMIN_TOKEN: "x".repeat(16) }).options.adminToken).toBe("x".repeat(16));
});

test("the error for a bad variable names the variable", () => {
  expect(() => parse("", { EMBERDEEP_PORT: "http" })).toThrow("EMBERDEEP_PORT must be");
});

test("the hosting guide has every flag with its variable, and every limit with its default", () => {
  const guide = readFileSync(new URL("../../docs/hosting.md", import.meta.url), "utf8");
  for (const [flag, { value }] of Object.entries(FLAGS)) {
    expect(guide).toContain(`| \`--${flag} ${value}\` | \`${envVarName(flag as Flag)}\` |`);
  }
  for (const [name, { value }] of Object.entries(LIMITS)) expect(guide).toContain(`| \`${name}\` | ${value} |`);
});
