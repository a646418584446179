import { parseArgs } from "node:util";
import { redisUrlProblem } from "../cluster/redis-url.ts";
import { ConfigError } from "../core/config-error.ts";
import { LOG_LEVELS, type LogLevel } from "../core/log.ts";
import { AddressResolver } from "../http/client-address.ts";
import { LIMITS, type Limits } from "../limits/limits.ts";
import type { StorageFlags } from "../storage/database/location.ts";
import type { OperatorWords } from "../words/word-filter.ts";
import { parseEmbedOrigins } from "./embed-origins.ts";
import { envVarName, FLAGS, type Flag } from "./flags.ts";

export interface ServeOptions {
  port: number;
  host: string | undefined;
  mapsDir: string | undefined;
  uploads: boolean;
  storageFlags: StorageFlags;
  redis: string | undefined;
  name: string | undefined;
  trustedProxies: string[];
  metricsToken: string | undefined;
  adminToken: string | undefined;
  publicUrl: string | undefined;
  embedOrigins: string[];
  words: OperatorWords;
  logLevel: LogLevel;
  latencyMs: number;
  limits: Partial<Limits>;
}

export type ParsedCommand =
  | { command: "help" | "version" }
  | { command: "check-map"; file: string; json: boolean; picture: string | undefined }
  | { command: "backup" | "restore"; file: string; storageFlags: StorageFlags }
  | { command: "serve"; options: ServeOptions };

type Environment = Record<string, string | undefined>;

const BOOLEAN_FLAGS = {
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
  json: { type: "boolean" },
} as const;
const MAX_WORDS = 1000;
const SEE_HELP = "run emberdeep --help to see what it takes.";

/** Throws a `ConfigError` that names the bad argument. A flag overrides its environment variable. */
export function parseArguments(args: string[], environment: Environment): ParsedCommand {
  const stringFlags = Object.fromEntries(Object.keys(FLAGS).map((flag) => [flag, { type: "string" } as const]));
  const { tokens, positionals } = parseArgs({
    args,
    options: { ...stringFlags, ...BOOLEAN_FLAGS, picture: { type: "string" } },
    strict: false,
    tokens: true,
  });
  const flags = tokens.filter((token) => token.kind === "option");
  const has = (name: string): boolean => flags.some((flag) => flag.name === name);
  if (has("help")) return { command: "help" };
  if (has("version")) return { command: "version" };

  const [command] = positionals;
  const isMapCommand = command === "map";
  const isCopyCommand = command === "backup" || command === "restore";
  const allowed = isMapCommand ? ["json", "picture"] : isCopyCommand ? ["data", "database"] : Object.keys(FLAGS);
  for (const { name, rawName, value, inlineValue } of flags) {
    if (!allowed.includes(name)) throw new ConfigError(`There is no ${rawName} flag here: ${SEE_HELP}`);
    if (isMapCommand || (value && (inlineValue || !value.startsWith("--")))) continue;
    throw new ConfigError(`${rawName} needs a value: write it as ${rawName} ${FLAGS[name as Flag].value}.`);
  }
  if (isMapCommand) {
    const [, subcommand, file, ...extra] = positionals;
    if (subcommand !== "check" || !file || extra.length > 0)
      throw new ConfigError("To check a map, run emberdeep map check FILE.");
    const picture = flags.findLast(({ name }) => name === "picture")?.value;
    // The extension also stops a slip from overwriting the map.
    if (has("picture") && !/\.svg$/i.test(picture ?? ""))
      throw new ConfigError("--picture needs the name of an SVG file: write it as --picture OUT.svg.");
    return { command: "check-map", file, json: has("json"), picture };
  }
  if (positionals.length > 0 && !isCopyCommand)
    throw new ConfigError(`There is no command ${JSON.stringify(positionals[0])}: ${SEE_HELP}`);
  const flagValues = (flag: Flag): string[] => flags.filter(({ name }) => name === flag).map(({ value = "" }) => value);
  if (isCopyCommand) {
    const [, file, ...extra] = positionals;
    if (!file || extra.length > 0) throw new ConfigError(`Name one file: run emberdeep ${command} FILE.`);
    return { command, file, storageFlags: parseStorageFlags(flagValues, environment) };
  }
  return { command: "serve", options: parseServeOptions(flagValues, withoutServiceLinks(environment)) };
}

/**
 * A Kubernetes Service or a Docker link named emberdeep sets EMBERDEEP_PORT to tcp://ADDRESS:PORT, and the link also
 * sets EMBERDEEP_NAME to a path. Neither is meant as a setting.
 */
function withoutServiceLinks(environment: Environment): Environment {
  if (!/^(tcp|udp|sctp):\/\//.test(environment.EMBERDEEP_PORT ?? "")) return environment;
  const name = environment.EMBERDEEP_NAME;
  return { ...environment, EMBERDEEP_PORT: undefined, EMBERDEEP_NAME: name?.startsWith("/") ? undefined : name };
}

function parseServeOptions(flagValues: (flag: Flag) => string[], environment: Environment): ServeOptions {
  const allValues = (flag: Flag): string[] =>
    [environment[envVarName(flag)]?.trim() ?? "", ...flagValues(flag)].filter(Boolean);
  const lastValue = (flag: Flag): string | undefined => allValues(flag).at(-1);
  const splitList = (texts: string[]): string[] => texts.flatMap((text) => text.split(/[,\s]+/)).filter(Boolean);

  const sourceOf = (flag: Flag): string => (flagValues(flag).length > 0 ? `--${flag}` : envVarName(flag));
  const list = (flag: Flag): string[] => splitList(flagValues(flag).length > 0 ? flagValues(flag) : allValues(flag));

  function validated(flag: Flag, isValid: (text: string) => boolean, expected: string): string | undefined {
    const text = lastValue(flag);
    if (text === undefined || isValid(text)) return text;
    const source = sourceOf(flag);
    const isSecret = flag === "redis" || flag === "admin-token";
    throw new ConfigError(`${source} must be ${expected}${isSecret ? "" : `, not ${JSON.stringify(text)}`}.`);
  }
  const integer = (flag: Flag, max: number): string | undefined =>
    validated(flag, (text) => /^\d+$/.test(text) && Number(text) <= max, `a whole number from 0 to ${max}`);

  const isLevel = (text: string): boolean => LOG_LEVELS.some((level) => level === text);
  const redisProblem = redisUrlProblem(lastValue("redis") ?? "");
  const publicUrl = validated("public-url", isPageUrl, "an address with no query, such as https://example.com/game/");

  return {
    port: Number(integer("port", 65535) ?? 2567),
    host: lastValue("host"),
    mapsDir: lastValue("maps"),
    uploads: validated("uploads", (text) => /^(on|off)$/i.test(text), "on or off")?.toLowerCase() !== "off",
    storageFlags: parseStorageFlags(flagValues, environment),
    redis: validated("redis", () => !redisProblem, redisProblem ?? ""),
    name: validated("name", (text) => /^[\w-]{1,32}$/.test(text), "up to 32 letters, digits and dashes"),
    trustedProxies: list("trust-proxy").map(parseProxy),
    metricsToken: lastValue("metrics-token"),
    adminToken: validated(
      "admin-token",
      (text) => /^[!-~]{16,256}$/.test(text),
      "16 to 256 ASCII characters with no spaces: make one with openssl rand -hex 24",
    ),
    publicUrl: publicUrl && new URL(publicUrl).href.replace(/\/?$/, "/"),
    embedOrigins: parseEmbedOrigins(list("embed"), sourceOf("embed")),
    words: {
      blocked: parseWords(list("block-words"), sourceOf("block-words")),
      allowed: parseWords(list("allow-words"), sourceOf("allow-words")),
    },
    logLevel: (validated("log", isLevel, `one of ${LOG_LEVELS.join(", ")}`) ?? "warn") as LogLevel,
    latencyMs: Number(integer("latency", 2000) ?? 0),
    limits: Object.fromEntries(splitList(allValues("limit")).map(parseLimit)),
  };
}

function isPageUrl(text: string): boolean {
  const url = URL.canParse(text) ? new URL(text) : null;
  return url !== null && /^https?:$/.test(url.protocol) && url.href === url.origin + url.pathname;
}

function parseWords(words: string[], source: string): string[] {
  if (words.length > MAX_WORDS) throw new ConfigError(`${source} takes up to ${MAX_WORDS} words, not ${words.length}.`);
  const bad = words.find((word) => !/^[\p{L}\p{N}]\S{1,39}$/u.test(word));
  if (bad)
    throw new ConfigError(
      `${source} takes words of 2 to 40 characters that begin with a letter or digit, not ${JSON.stringify(bad)}.`,
    );
  return words;
}

function parseProxy(text: string): string {
  if (/^(\*|all|true|.+\/(0+|0\.0\.0\.0))$/i.test(text)) {
    throw new ConfigError(
      `--trust-proxy ${text} would trust everyone, so any visitor could forge an address and avoid the limits: give the proxy's own address or range, or uniquelocal.`,
    );
  }
  try {
    // A bare number would parse as an address, but the user probably meant a count of proxy hops.
    if (/^\d+$/.test(text)) throw new TypeError("not an address");
    new AddressResolver([text]);
    return text;
  } catch {
    throw new ConfigError(
      `--trust-proxy takes addresses, ranges such as 10.0.0.0/8, loopback or uniquelocal, not ${JSON.stringify(text)}.`,
    );
  }
}

function parseLimit(text: string): [string, number] {
  const [name = "", ...rest] = text.split("=");
  const value = rest.join("=");
  if (!Object.hasOwn(LIMITS, name)) {
    throw new ConfigError(
      `There is no limit called ${JSON.stringify(name)}: choose from ${Object.keys(LIMITS).join(", ")}.`,
    );
  }
  if (!/^[1-9]\d{0,8}$/.test(value))
    throw new ConfigError(`The ${name} limit must be a whole number above 0, as in --limit ${name}=50.`);
  return [name, Number(value)];
}

/** Either flag overrides both variables. Of the variables, EMBERDEEP_DATABASE wins. */
function parseStorageFlags(flagValues: (flag: Flag) => string[], environment: Environment): StorageFlags {
  const [data, database] = [flagValues("data").at(-1), flagValues("database").at(-1)];
  if (data && database) throw new ConfigError("Give --data or --database, not both.");
  const variable = (flag: Flag): string | undefined => environment[envVarName(flag)]?.trim() || undefined;
  const databaseUrl = data ? undefined : (database ?? variable("database"));
  if (databaseUrl && !(/^postgres(ql)?:\/\//.test(databaseUrl) && URL.canParse(databaseUrl))) {
    // Don't print the URL: it may contain a password.
    throw new ConfigError(
      `${database ? "--database" : envVarName("database")} must be a URL such as postgres://user:password@localhost/emberdeep, with its password percent-encoded.`,
    );
  }
  return { dataDir: data ?? variable("data"), databaseUrl };
}
