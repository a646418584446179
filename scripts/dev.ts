// Vite serves the page with hot reload, and proxies the rest to a game server that restarts when its code changes.
import { spawn } from "node:child_process";
import { parseArgs } from "node:util";
import { createServer } from "vite";

const flags = process.argv.slice(2);
const { values } = parseArgs({ args: flags, strict: false, options: { port: { type: "string" } } });
const pagePort = Number(values.port ?? process.env.EMBERDEEP_PORT ?? 2567);
const gamePort = String(pagePort + 1);
const target = `http://127.0.0.1:${gamePort}`;

const vite = await createServer({
  logLevel: "info",
  clearScreen: false,
  server: {
    port: pagePort,
    strictPort: true,
    proxy: { "^/(api/|matchmake/|game/|healthz|metrics)": { target, ws: true } },
  },
});
await vite.listen();
vite.printUrls();

const watch = ["--watch", "--watch-preserve-output", "--watch-kill-signal=SIGINT"];
const address = ["--host", "127.0.0.1", "--port", gamePort];
// Hide standard output, because its startup message names the wrong port. The log goes to standard error.
const game = spawn(process.execPath, [...watch, "server/cli/main.ts", ...flags, ...address], {
  stdio: ["ignore", "ignore", "inherit"],
});
process.on("exit", () => game.kill("SIGINT"));
