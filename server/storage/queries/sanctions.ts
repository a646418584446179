import { quoted } from "../../../shared/protocol/admin/action-text.ts";
import type { Page, Sanction } from "../../../shared/protocol/admin/api.ts";
import { MAX_SANCTIONS, PAGE_SIZE } from "../../../shared/protocol/admin/limits.ts";
import { describeSanction } from "../../../shared/protocol/lobby/sanction-text.ts";
import { type Database, write } from "../database/tables.ts";
import { logAction } from "./action-log.ts";
import { renameProfile } from "./renames.ts";

const VERBS = { ban: "Banned", mute: "Muted", rename: "Renamed" };

function describeSubject({ scope, subject }: Sanction, name: string): string {
  if (scope === "address") return `the address ${subject}${name && ` of ${quoted(name)}`}`;
  return scope === "profileId" ? `${quoted(name)} (profile ${subject.slice(0, 8)})` : `the guest ${quoted(name)}`;
}

async function countChange(db: Database): Promise<void> {
  await db
    .updateTable("counters")
    .set((expression) => ({ value: expression("value", "+", 1) }))
    .where("name", "=", "sanctionChanges")
    .execute();
}

/** Every sanction, or null if none has changed since the answer that had this `version`. */
export async function readSanctions(
  db: Database,
  version: number | null,
): Promise<{ version: number; sanctions: Sanction[] } | null> {
  // Read first: a change between the two reads is then found by the next call.
  const { value } = await db
    .selectFrom("counters")
    .select("value")
    .where("name", "=", "sanctionChanges")
    .executeTakeFirstOrThrow();
  return value === version
    ? null
    : { version: value, sanctions: await db.selectFrom("sanctions").selectAll().execute() };
}

export async function listSanctions(db: Database, offset: number, find: string): Promise<Page<Sanction>> {
  const wanted = find.toLowerCase();
  const all = await db.selectFrom("sanctions").selectAll().orderBy("createdAt", "desc").orderBy("id").execute();
  const found = all.filter(
    ({ endsAt, name, subject }) =>
      (endsAt === null || endsAt > Date.now()) && `${name} ${subject}`.toLowerCase().includes(wanted),
  );
  return { items: found.slice(offset, offset + PAGE_SIZE), total: found.length };
}

/** Replaces the subject's sanction of the same kind. Returns false if there are too many to add one. */
export function addSanction(db: Database, sanction: Sanction, formerName: string): Promise<boolean> {
  const { kind, scope, subject, name } = sanction;
  return write(db, async (transaction) => {
    await expireSanctions(transaction);
    await transaction
      .deleteFrom("sanctions")
      .where((where) => where.and({ kind, scope, subject }))
      .execute();
    const { total } = await transaction
      .selectFrom("sanctions")
      .select(({ fn }) => fn.countAll<number>().as("total"))
      .executeTakeFirstOrThrow();
    if (total >= MAX_SANCTIONS) return false;
    await transaction.insertInto("sanctions").values(sanction).execute();
    await countChange(transaction);
    if (kind === "rename" && scope === "profileId") await renameProfile(transaction, subject, name);
    const who = describeSubject(sanction, formerName) + (kind === "rename" ? ` to ${quoted(name)}` : "");
    await logAction(transaction, `${VERBS[kind]} ${who} ${describeSanction(sanction)}`);
    return true;
  });
}

/** Returns false if there was none. */
export function liftSanction(db: Database, id: string): Promise<boolean> {
  return write(db, async (transaction) => {
    const lifted = await transaction.deleteFrom("sanctions").where("id", "=", id).returningAll().executeTakeFirst();
    if (!lifted) return false;
    await countChange(transaction);
    await logAction(transaction, `Lifted the ${lifted.kind} of ${describeSubject(lifted, lifted.name)}`);
    return true;
  });
}

export async function expireSanctions(db: Database): Promise<void> {
  await db.deleteFrom("sanctions").where("endsAt", "<=", Date.now()).execute();
}
