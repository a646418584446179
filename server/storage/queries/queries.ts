import { listActions, logAction } from "./action-log.ts";
import { findProfiles, removeReplay, strikeMatch, strikeProfile } from "./board-moderation.ts";
import { readBoard } from "./boards.ts";
import { maintain } from "./maintenance.ts";
import { listMatches, readMatch } from "./matches.ts";
import { deleteProfile, readProfile } from "./profiles.ts";
import { readRatings } from "./ratings.ts";
import { postRun } from "./records.ts";
import { readReplay } from "./replays.ts";
import { closeReport, listReports, saveReport } from "./reports.ts";
import { addSanction, liftSanction, listSanctions, readSanctions } from "./sanctions.ts";
import { saveMatch } from "./save-match.ts";

/** All that the server can ask of the database. Each takes the database first, and then plain data. */
export const QUERIES = {
  addSanction,
  closeReport,
  deleteProfile,
  findProfiles,
  liftSanction,
  listActions,
  listMatches,
  listReports,
  listSanctions,
  logAction,
  maintain,
  postRun,
  readBoard,
  readMatch,
  readProfile,
  readRatings,
  readReplay,
  readSanctions,
  removeReplay,
  saveMatch,
  saveReport,
  strikeMatch,
  strikeProfile,
};

type Queries = typeof QUERIES;
export type QueryName = keyof Queries;
export type QueryArguments<Name extends QueryName> =
  Parameters<Queries[Name]> extends [unknown, ...infer Rest] ? Rest : never;
export type QueryResult<Name extends QueryName> = Awaited<ReturnType<Queries[Name]>>;
