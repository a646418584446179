import { DATABASE_CASES, runCase } from "../storage/database-cases.ts";
import { test } from "./services.ts";

for (const [title, run] of Object.entries(DATABASE_CASES)) {
  test(`in Postgres, ${title}`, ({ services }) =>
    runCase(run, services.folder, async () => ({ kind: "postgres", url: await services.postgres.newDatabase() })));
}
