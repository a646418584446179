// Runs Vitest and then Playwright, or only one named Playwright project, and adds their results up in one closing line.
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

interface TestCounts {
  passed: number;
  failed: number;
}

/** A runner that exits with an error counts as one failure, even if it reports no failed test. */
function run<Report>(command: string, count: (report: Report) => TestCounts): TestCounts {
  const folder = mkdtempSync(join(tmpdir(), "emberdeep-report-"));
  const file = join(folder, "report.json");
  const env = { ...process.env, PLAYWRIGHT_JSON_OUTPUT_FILE: file };
  const { status } = spawnSync(command.replace("REPORT", JSON.stringify(file)), { shell: true, stdio: "inherit", env });
  const { passed, failed } = existsSync(file)
    ? count(JSON.parse(readFileSync(file, "utf8")))
    : { passed: 0, failed: 1 };
  rmSync(folder, { recursive: true });
  return { passed, failed: status === 0 ? failed : Math.max(failed, 1) };
}

function vitest(): TestCounts {
  return run<{ numPassedTests: number; numFailedTests: number }>(
    "vitest run --reporter=default --reporter=json --outputFile.json=REPORT",
    (report) => ({ passed: report.numPassedTests, failed: report.numFailedTests }),
  );
}

function playwright(project: string): TestCounts {
  return run<{ stats: { expected: number; unexpected: number } }>(
    `playwright test --project=${project} --reporter=list,json ${files.join(" ")}`,
    ({ stats }) => ({ passed: stats.expected, failed: stats.unexpected }),
  );
}

const [, , project, ...files] = process.argv;
const results = project ? [playwright(project)] : [vitest(), playwright("browser")];
const total = (field: keyof TestCounts): number => results.reduce((sum, counts) => sum + counts[field], 0);
console.log(`\n${total("passed")} passed, ${total("failed")} failed`);
process.exitCode = total("failed") === 0 ? 0 : 1;
