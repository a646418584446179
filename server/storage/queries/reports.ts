import type { Report } from "../../../shared/protocol/admin/api.ts";
import { DAY_MS, RETENTION } from "../../../shared/protocol/admin/limits.ts";
import { type Database, write } from "../database/tables.ts";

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

export async function expireReports(db: Database): Promise<void> {
  const { days, rows } = RETENTION.reports;
  const excess = db.selectFrom("reports").select("id").orderBy("filedAt", "desc").limit(rows).offset(rows);
  await db
    .deleteFrom("reports")
    .where(({ eb, or }) => or([eb("filedAt", "<", Date.now() - days * DAY_MS), eb("id", "in", excess)]))
    .execute();
}
