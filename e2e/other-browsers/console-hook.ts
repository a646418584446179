// WebDriver can't read the console or run a script before the page's own, so the page is served with one added.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { CLIENT_DIR } from "../harness/client-build.ts";

/** Runs in the page. The tab's storage keeps the list across a reload. */
function hookConsole(): void {
  const record = (text: string) => {
    sessionStorage.problems = JSON.stringify([...JSON.parse(sessionStorage.problems ?? "[]"), text]);
  };
  for (const level of ["warn", "error"]) console[level] = (...values) => record(values.join(" "));
  addEventListener("error", (event) => record(event.message ?? `Could not load ${event.target.outerHTML}`), true);
  addEventListener("unhandledrejection", ({ reason }) => record(String(reason)));
  addEventListener("securitypolicyviolation", (event) => record(`${event.violatedDirective} ${event.blockedURI}`));
}

/** Runs in the page. */
export function hookedProblems(): string[] {
  return JSON.parse(sessionStorage.problems ?? "[]");
}

export function copyClientWithHook(folder: string): void {
  cpSync(CLIENT_DIR, folder, { recursive: true, filter: (file) => !/index\.html\.(gz|br)$/.test(file) });
  writeFileSync(join(folder, "hook.js"), `(${hookConsole})();`);
  const page = join(folder, "index.html");
  writeFileSync(page, readFileSync(page, "utf8").replace("<head>", '<head><script src="hook.js"></script>'));
}
