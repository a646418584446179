import { quoted } from "../../../shared/protocol/admin/action-text.ts";
import type { OpenReport, Page, Report } from "../../../shared/protocol/admin/api.ts";
import { DAY_MS, PAGE_SIZE, RETENTION } from "../../../shared/protocol/admin/limits.ts";
import { type Database, write } from "../database/tables.ts";
import { logAction } from "./action-log.ts";

/** Doing it again changes nothing, so it can be retried. */
export function saveReport(db: Database, { reporter, reported, chat, ...report }: Report): Promise<void> {
  const json = { reporter: JSON.stringify(reporter), reported: JSON.stringify(reported), chat: JSON.stringify(chat) };
  return write(db, async (transaction) => {
    await transaction
      .insertInto("reports")
      .values({ ...report, ...json })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
    await expireReports(transaction);
  });
}

export async function listReports(db: Database, offset: number): Promise<Page<OpenReport>> {
  const { total } = await db
    .selectFrom("reports")
    .select(({ fn }) => fn.countAll<number>().as("total"))
    .executeTakeFirstOrThrow();
  const rows = await db
    .selectFrom("reports")
    .leftJoin("matches", "matches.id", "reports.matchId")
    .leftJoin("replays", "replays.matchId", "reports.matchId")
    .selectAll("reports")
    .select(["replays.endedAt", "matches.seconds"])
    .orderBy("filedAt", "desc")
    .orderBy("reports.id", "desc")
    .limit(PAGE_SIZE)
    .offset(offset)
    .execute();
  const items = rows.map(({ reporter, reported, chat, endedAt, seconds, ...report }) => ({
    ...report,
    ...{ reporter: JSON.parse(reporter), reported: JSON.parse(reported), chat: JSON.parse(chat) },
    replayAt: endedAt === null ? null : Math.max(0, (seconds ?? 0) - Math.max(0, endedAt - report.filedAt) / 1000),
  }));
  return { items, total };
}

/** Deletes the report, with its chat and addresses. Returns false if there was none. */
export function closeReport(db: Database, id: string): Promise<boolean> {
  return write(db, async (transaction) => {
    const report = await transaction
      .deleteFrom("reports")
      .where("id", "=", id)
      .returning("reported")
      .executeTakeFirst();
    if (report) await logAction(transaction, `Closed a report about ${quoted(JSON.parse(report.reported).name)}`);
    return report !== undefined;
  });
}

export async function expireReports(db: Database): Promise<void> {
  const { days, rows } = RETENTION.reports;
  const excess = db.selectFrom("reports").select("id").orderBy("filedAt", "desc").limit(rows).offset(rows);
  await db
    .deleteFrom("reports")
    .where(({ eb, or }) => or([eb("filedAt", "<", Date.now() - days * DAY_MS), eb("id", "in", excess)]))
    .execute();
}
