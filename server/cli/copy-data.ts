// The `backup` and `restore` commands.
import { ConfigError } from "../core/config-error.ts";
import { backUp } from "../storage/backup/backup.ts";
import type { Progress } from "../storage/backup/format.ts";
import { openBackup, restore } from "../storage/backup/restore.ts";
import { labelOf, locationOf, type StorageFlags, unusable } from "../storage/database/location.ts";
import { openDatabase } from "../storage/database/open.ts";

/** One line on a terminal, rewritten at each percent. Elsewhere, a line for each tenth. */
function showProgress(verb: string): Progress {
  const { isTTY } = process.stderr;
  let shown = -1;
  return (done, total) => {
    const percent = Math.floor((100 * done) / total);
    const step = isTTY ? percent : Math.floor(percent / 10);
    if (step === shown) return;
    shown = step;
    process.stderr.write(`${verb}: ${percent}% (${done} of ${total} rows)${isTTY && done < total ? "\r" : "\n"}`);
  };
}

export async function copyData(command: "backup" | "restore", file: string, flags: StorageFlags): Promise<void> {
  const location = locationOf(flags);
  if (location.kind === "memory") throw new ConfigError("This user has no data folder: give --data or --database.");
  const label = labelOf(location);
  const backup = command === "restore" ? await openBackup(file) : null;
  const db = await openDatabase(location, backup ? "write" : "read").catch((error: unknown) => {
    throw unusable(location, error);
  });
  try {
    if (backup) await restore(db, label, backup, showProgress("Restoring"));
    else await backUp(db, label, file, showProgress("Backing up"));
  } finally {
    await db.destroy();
  }
  console.log(backup ? `Restored ${file} to ${label}.` : `Backed up ${label} to ${file}.`);
}
