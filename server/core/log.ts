import { type Logger, pino } from "pino";

export const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"] as const;
export type LogLevel = (typeof LOG_LEVELS)[number];
export type Log = Logger;

/** Lines are dropped while this much is waiting for a reader that has stopped. */
const MAX_BACKLOG_BYTES = 1 << 20;

// A full disk or a closed pipe loses lines, but must not end the process.
process.stderr.on("error", () => {});

function write(line: string): void {
  if (process.stderr.writableLength < MAX_BACKLOG_BYTES) process.stderr.write(line);
}

/** Writes JSON lines to standard error. Never log a URL, a header or a request body: they can contain tokens. */
export function createLog(level: LogLevel): Log {
  const formatters = { level: (label: string) => ({ level: label }) };
  return pino({ level, formatters, timestamp: pino.stdTimeFunctions.isoTime }, { write });
}
