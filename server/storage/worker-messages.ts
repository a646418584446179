import type { QueryName } from "./queries/queries.ts";

export interface WorkerRequest {
  id: number;
  /** `open` only waits until the database is open and migrated. */
  name: QueryName | "open" | "close";
  args: unknown[];
}

export type WorkerReply = { id: number; result: unknown } | { id: number; error: string; isConfigError: boolean };
