// The tables as they are after the last migration. Times are milliseconds since 1970.
import type { Kysely } from "kysely";
import type { Action, Report, Sanction } from "../../../shared/protocol/admin/api.ts";
import type { ProfileTotals, RecordCategory } from "../../../shared/protocol/results/api.ts";

/** SQLite has no boolean type, so both databases hold an integer. */
type Flag = number;

export interface Tables {
  matches: RecordCategory & {
    id: string;
    /** Rises each time that the same match ends again. */
    revision: number;
    mode: string;
    endedAt: number;
    seconds: number;
    /** Whether it is in the public list. */
    listed: Flag;
    record: number | null;
  };
  /** One row for each ship in a match. */
  results: {
    matchId: string;
    ship: number;
    profileId: string | null;
    name: string;
    bot: Flag;
    rank: number;
    kills: number;
    deaths: number;
    won: Flag;
    left: Flag;
    seconds: number;
    /** A JSON array of the ids of its last weapon's parts. */
    parts: string;
    /** The profile's rating after a rated match. */
    rating: number | null;
    // Copies of the match's columns, so that one index answers each of a profile's queries.
    mode: string;
    endedAt: number;
    record: number | null;
  };
  /** `parts` is a JSON object: the number of matches ended with each part. */
  profiles: ProfileTotals & { id: string; name: string; parts: string };
  ratings: { profileId: string; mode: string; mu: number; sigma: number; rating: number };
  weeklyWins: { profileId: string; mode: string; week: number; wins: number };
  /** Public and posted runs. */
  records: RecordCategory & {
    matchId: string;
    mode: string;
    value: number;
    seconds: number;
    endedAt: number;
    onBoard: Flag;
  };
  /** `bytes` is last, so that SQLite reads the other columns without reading it. */
  replays: { matchId: string; endedAt: number; size: number; bytes: Uint8Array };
  /** Ships of deleted or renamed profiles whose old names are still in a replay. */
  pendingRenames: { matchId: string; ship: number };
  /** Recently deleted profiles, so that a match that was running at the time is stored without their names. */
  deletions: { profileId: string; deletedAt: number };
  /** `sanctionChanges` tells each process when to read the sanctions again. */
  counters: { name: "replayBytes" | "sanctionChanges"; value: number };
  /** Open reports. `reporter`, `reported` and `chat` are JSON. */
  reports: Omit<Report, "reporter" | "reported" | "chat"> & { reporter: string; reported: string; chat: string };
  /** Not linked to `profiles`, so that deleting a profile lifts nothing. */
  sanctions: Sanction;
  /** The log of what operators did. */
  actions: Action;
}

export type Database = Kysely<Tables>;

/** A backup copies every table that is listed here, in the order of its primary key. */
export const PRIMARY_KEYS: { [Table in keyof Tables]: (keyof Tables[Table] & string)[] } = {
  matches: ["id"],
  results: ["matchId", "ship"],
  profiles: ["id"],
  ratings: ["profileId", "mode"],
  weeklyWins: ["profileId", "mode", "week"],
  records: ["matchId"],
  replays: ["matchId"],
  pendingRenames: ["matchId", "ship"],
  deletions: ["profileId"],
  counters: ["name"],
  reports: ["id"],
  sanctions: ["id"],
  actions: ["id"],
};

/** A transaction that waits for every other writer in every process, so what it reads stays true until it commits. */
export function write<T>(db: Database, change: (transaction: Database) => Promise<T>): Promise<T> {
  return db.transaction().execute(async (transaction) => {
    await transaction.updateTable("counters").set({ name: "replayBytes" }).where("name", "=", "replayBytes").execute();
    return change(transaction);
  });
}
