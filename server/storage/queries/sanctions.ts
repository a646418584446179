import type { Sanction } from "../../../shared/protocol/admin/api.ts";
import type { Database } from "../database/tables.ts";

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
