import { randomUUID } from "node:crypto";
import type { Action, Page } from "../../../shared/protocol/admin/api.ts";
import { DAY_MS, PAGE_SIZE, RETENTION } from "../../../shared/protocol/admin/limits.ts";
import type { Database } from "../database/tables.ts";

export async function logAction(db: Database, text: string): Promise<void> {
  await db.insertInto("actions").values({ id: randomUUID(), at: Date.now(), text }).execute();
}

export async function listActions(db: Database, offset: number): Promise<Page<Action>> {
  const all = db.selectFrom("actions");
  const { total } = await all.select(({ fn }) => fn.countAll<number>().as("total")).executeTakeFirstOrThrow();
  const items = await all
    .selectAll()
    .orderBy("at", "desc")
    .orderBy("id", "desc")
    .limit(PAGE_SIZE)
    .offset(offset)
    .execute();
  return { items, total };
}

export async function expireActions(db: Database): Promise<void> {
  const { days, rows } = RETENTION.actions;
  const excess = db.selectFrom("actions").select("id").orderBy("at", "desc").limit(rows).offset(rows);
  await db
    .deleteFrom("actions")
    .where(({ eb, or }) => or([eb("at", "<", Date.now() - days * DAY_MS), eb("id", "in", excess)]))
    .execute();
}
