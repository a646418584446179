// The image's health check. It reads the server's address from the running process, because a health check is not
// given the container's arguments.
import { readdirSync, readFileSync, statSync } from "node:fs";
import { parseArgs } from "node:util";

/** The arguments and environment of the server that runs in this folder. */
function findServer() {
  const here = statSync(".");
  for (const pid of readdirSync("/proc").filter((name) => /^\d+$/.test(name))) {
    try {
      const { dev, ino } = statSync(`/proc/${pid}/cwd`);
      if (dev !== here.dev || ino !== here.ino) continue;
      const read = (file) => readFileSync(`/proc/${pid}/${file}`, "utf8").split("\0");
      const args = read("cmdline");
      if (!args.some((arg) => arg.endsWith("dist/server/main.js"))) continue;
      return { args, env: Object.fromEntries(read("environ").map((entry) => entry.split("="))) };
    } catch {
      // The process has ended, or is another user's.
    }
  }
  throw new Error("The server is not running.");
}

try {
  const { args, env } = findServer();
  const options = { port: { type: "string" }, host: { type: "string" } };
  const { values } = parseArgs({ args, options, strict: false });
  const port = values.port ?? /^\s*(\d+)\s*$/.exec(env.EMBERDEEP_PORT ?? "")?.[1] ?? 2567;
  const host = values.host ?? env.EMBERDEEP_HOST?.trim();
  const address = !host || host === "0.0.0.0" ? "127.0.0.1" : host === "::" ? "::1" : host;
  const response = await fetch(`http://${address.includes(":") ? `[${address}]` : address}:${port}/healthz`);
  if (!response.ok) throw new Error(await response.text());
} catch (error) {
  console.error(error.cause?.message ?? error.message);
  process.exitCode = 1;
}
