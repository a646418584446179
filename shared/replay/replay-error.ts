import type { ZodMiniType } from "zod/mini";

export const REPLAY_FAULTS = {
  foreign: "This file is not an Emberdeep replay.",
  truncated: "This replay is cut short. Download it again.",
  newer: "This replay was made by a newer version of Emberdeep, so this one cannot play it.",
  damaged: "This replay is damaged, and cannot be played.",
  "too-large": "This replay is too large to open.",
} as const;

export type ReplayFault = keyof typeof REPLAY_FAULTS;

/** A file that cannot be played. Its message is for the player. */
export class ReplayError extends Error {
  readonly fault: ReplayFault;

  constructor(fault: ReplayFault, options?: ErrorOptions) {
    super(REPLAY_FAULTS[fault], options);
    this.fault = fault;
  }
}

/** Checks a value from a file against its schema. Fields that the schema lacks are dropped. */
export function parseAs<T>(schema: ZodMiniType<T>, value: unknown): T {
  const result = schema.safeParse(value);
  if (!result.success) throw new ReplayError("damaged", { cause: result.error });
  return result.data;
}
