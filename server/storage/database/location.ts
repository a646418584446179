import { homedir } from "node:os";
import { isAbsolute, join } from "node:path";
import { ConfigError } from "../../core/config-error.ts";

export type Location = { kind: "folder"; path: string } | { kind: "postgres"; url: string } | { kind: "memory" };

/** The values of `--data` and `--database`. */
export interface StorageFlags {
  dataDir: string | undefined;
  databaseUrl: string | undefined;
}

export const DATABASE_FILE = "emberdeep.db";

/** The platform's folder for a user's data, or null for a user who has none. */
function defaultDataDir(): string | null {
  const { XDG_DATA_HOME, LOCALAPPDATA } = process.env;
  const configured = [XDG_DATA_HOME, process.platform === "win32" && LOCALAPPDATA].find(
    (dir) => dir && isAbsolute(dir),
  );
  if (configured) return join(configured, "emberdeep");
  try {
    const home = homedir();
    const below = process.platform === "darwin" ? "Library/Application Support" : ".local/share";
    return isAbsolute(home) ? join(home, below, "emberdeep") : null;
  } catch {
    return null;
  }
}

export function locationOf({ dataDir, databaseUrl }: StorageFlags): Location {
  if (databaseUrl) return { kind: "postgres", url: databaseUrl };
  const path = dataDir ?? defaultDataDir();
  return path ? { kind: "folder", path } : { kind: "memory" };
}

/** Names a database in a message. A URL may hold a password, so only its host and path are shown. */
export function labelOf(location: Location): string {
  if (location.kind === "memory") return "The database in memory";
  if (location.kind === "folder") return join(location.path, DATABASE_FILE);
  const { host, pathname } = new URL(location.url);
  return `Postgres at ${host}${pathname}`;
}

/** The error to print when a database that was asked for can't be opened. */
export function unusable(location: Location, error: unknown): ConfigError {
  if (error instanceof ConfigError) return error;
  const fix =
    location.kind === "postgres" ? "start it, or correct --database" : "give --data a folder that you can write to";
  return new ConfigError(`${labelOf(location)} cannot be used (${describeError(error)}): ${fix}.`);
}

/** Only the message: a driver's error can also hold a row's values, such as a player's name. */
export function describeError(error: unknown): string {
  const { message, code } = error as NodeJS.ErrnoException;
  return (message || code || "unknown error").split("\n")[0] as string;
}
