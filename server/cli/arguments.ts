import { parseArgs } from "node:util";
import { HostError } from "../host-error.ts";
import { Addresses } from "../http/addresses.ts";
import { LIMITS, type Limits } from "../limits/limits.ts";
import { LOG_LEVELS, type LogLevel } from "../log.ts";
import { FLAGS, type Flag, variableFor } from "./flags.ts";

export interface ServeArguments {
  port: number;
  host: string | undefined;
  mapsDir: string | undefined;
  redis: string | undefined;
  name: string | undefined;
  trustedProxies: string[];
  metricsToken: string | undefined;
  logLevel: LogLevel;
  latencyMs: number;
  limits: Partial<Limits>;
}

export type Invocation =
  | { command: "help" | "version" }
  | { command: "check-map"; file: string; json: boolean }
  | { command: "serve"; options: ServeArguments };

type Environment = Record<string, string | undefined>;

const SWITCHES = {
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
  json: { type: "boolean" },
} as const;
const SEE_HELP = "run emberdeep --help to see what it takes.";

/** Throws a `HostError` that names whatever is wrong. A flag outranks its environment variable. */
export function readArguments(args: string[], environment: Environment): Invocation {
  const valued = Object.fromEntries(Object.keys(FLAGS).map((flag) => [flag, { type: "string" } as const]));
  const { tokens, positionals } = parseArgs({ args, options: { ...valued, ...SWITCHES }, strict: false, tokens: true });
  const flags = tokens.filter((token) => token.kind === "option");
  const has = (name: string): boolean => flags.some((flag) => flag.name === name);
  if (has("help")) return { command: "help" };
  if (has("version")) return { command: "version" };

  const checking = positionals[0] === "map";
  for (const { name, rawName, value, inlineValue } of flags) {
    if (checking ? name !== "json" : !Object.hasOwn(FLAGS, name))
      throw new HostError(`There is no ${rawName} flag here: ${SEE_HELP}`);
    if (checking || (value && (inlineValue || !value.startsWith("--")))) continue;
    throw new HostError(`${rawName} needs a value: write it as ${rawName} ${FLAGS[name as Flag].value}.`);
  }
  if (checking) {
    const [, verb, file, ...extra] = positionals;
    if (verb !== "check" || !file || extra.length > 0)
      throw new HostError("To check a map, run emberdeep map check FILE.");
    return { command: "check-map", file, json: has("json") };
  }
  if (positionals.length > 0) throw new HostError(`There is no command ${JSON.stringify(positionals[0])}: ${SEE_HELP}`);
  const given = (flag: Flag): string[] => flags.filter(({ name }) => name === flag).map(({ value = "" }) => value);
  return { command: "serve", options: serveArguments(given, environment) };
}

function serveArguments(given: (flag: Flag) => string[], environment: Environment): ServeArguments {
  const all = (flag: Flag): string[] => [environment[variableFor(flag)]?.trim() ?? "", ...given(flag)].filter(Boolean);
  const one = (flag: Flag): string | undefined => all(flag).at(-1);
  const listed = (texts: string[]): string[] => texts.flatMap((text) => text.split(/[,\s]+/)).filter(Boolean);

  function checked(flag: Flag, valid: (text: string) => boolean, wanted: string): string | undefined {
    const text = one(flag);
    if (text === undefined || valid(text)) return text;
    const source = given(flag).length > 0 ? `--${flag}` : variableFor(flag);
    // A Redis URL may hold a password.
    throw new HostError(`${source} must be ${wanted}${flag === "redis" ? "" : `, not ${JSON.stringify(text)}`}.`);
  }
  const whole = (flag: Flag, most: number): string | undefined =>
    checked(flag, (text) => /^\d+$/.test(text) && Number(text) <= most, `a whole number from 0 to ${most}`);

  const isLevel = (text: string): boolean => LOG_LEVELS.some((level) => level === text);
  const isRedis = (text: string): boolean => /^rediss?:\/\/./.test(text) && URL.canParse(text);
  const proxies = given("trust-proxy");
  return {
    port: Number(whole("port", 65535) ?? 2567),
    host: one("host"),
    mapsDir: one("maps"),
    redis: checked("redis", isRedis, "a URL such as redis://localhost:6379"),
    name: checked("name", (text) => /^[\w-]{1,32}$/.test(text), "up to 32 letters, digits and dashes"),
    trustedProxies: listed(proxies.length > 0 ? proxies : all("trust-proxy")).map(readProxy),
    metricsToken: one("metrics-token"),
    logLevel: (checked("log", isLevel, `one of ${LOG_LEVELS.join(", ")}`) ?? "warn") as LogLevel,
    latencyMs: Number(whole("latency", 2000) ?? 0),
    limits: Object.fromEntries(listed(all("limit")).map(readLimit)),
  };
}

function readProxy(text: string): string {
  try {
    // A bare number would be read as an address, though whoever wrote it meant a count of hops.
    if (/^\d+$/.test(text)) throw new TypeError("not an address");
    new Addresses([text]);
    return text;
  } catch {
    throw new HostError(
      `--trust-proxy takes addresses, ranges such as 10.0.0.0/8, loopback or uniquelocal, not ${JSON.stringify(text)}.`,
    );
  }
}

function readLimit(text: string): [string, number] {
  const [name = "", ...rest] = text.split("=");
  const value = rest.join("=");
  if (!Object.hasOwn(LIMITS, name)) {
    throw new HostError(
      `There is no limit called ${JSON.stringify(name)}: choose from ${Object.keys(LIMITS).join(", ")}.`,
    );
  }
  if (!/^[1-9]\d{0,8}$/.test(value))
    throw new HostError(`The ${name} limit must be a whole number above 0, as in --limit ${name}=50.`);
  return [name, Number(value)];
}
