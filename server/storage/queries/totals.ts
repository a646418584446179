import type { Database, Tables } from "../database/tables.ts";

/** Adds one match's results to their profiles' totals, or takes them away. Two tabs of one profile are one match. */
export async function addToTotals(db: Database, results: readonly Tables["results"][], sign: 1 | -1): Promise<void> {
  for (const id of new Set(results.flatMap(({ profileId }) => profileId ?? []))) {
    const own = results.filter(({ profileId }) => profileId === id).sort((a, b) => a.ship - b.ship);
    const sum = (field: "kills" | "deaths" | "seconds" | "won"): number =>
      own.reduce((total, row) => total + row[field], 0);
    const before = await db.selectFrom("profiles").selectAll().where("id", "=", id).executeTakeFirst();
    const parts: Record<string, number> = JSON.parse(before?.parts ?? "{}");
    for (const part of new Set<string>(own.flatMap((row) => JSON.parse(row.parts))))
      parts[part] = (parts[part] ?? 0) + sign;
    const values = {
      name: own[0]?.name ?? "",
      matches: (before?.matches ?? 0) + sign,
      wins: (before?.wins ?? 0) + sign * Math.sign(sum("won")),
      kills: (before?.kills ?? 0) + sign * sum("kills"),
      deaths: (before?.deaths ?? 0) + sign * sum("deaths"),
      seconds: (before?.seconds ?? 0) + sign * sum("seconds"),
      parts: JSON.stringify(parts),
    };
    await db
      .insertInto("profiles")
      .values({ id, ...values })
      .onConflict((conflict) => conflict.column("id").doUpdateSet(values))
      .execute();
  }
}
