import { globSync } from "node:fs";
import { expect } from "@playwright/test";
import { CapturedProcess } from "../harness/captured-process.ts";
import { freePort } from "../harness/server-process.ts";
import { hookedProblems } from "./console-hook.ts";
import { type Driver, WINDOW } from "./driver.ts";

/** WebKitGTK's MiniBrowser over WebDriver. The page must be served by `copyClientWithHook`. */
export async function startWebKit(env: NodeJS.ProcessEnv): Promise<Driver> {
  const binary = process.env.WEBKIT_PATH || globSync("/usr/lib/*/webkit2gtk-4.*/MiniBrowser")[0];
  if (!binary) throw new Error("WebKitGTK's MiniBrowser was not found: install webkit2gtk-driver, or set WEBKIT_PATH.");
  const port = await freePort();
  const server = new CapturedProcess(["WebKitWebDriver", `--port=${port}`], { env });

  async function send(method: string, path: string, body?: object) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }

  await expect(() => send("GET", "/status")).toPass({ timeout: 20_000 });

  const capabilities = { alwaysMatch: { "webkitgtk:browserOptions": { binary, args: ["--automation"] } } };
  const { sessionId } = await send("POST", "/session", { capabilities }).catch(async (error) => {
    await server.signal("SIGTERM");
    throw error;
  });
  const session = `/session/${sessionId}`;
  const perform = (source: object) => send("POST", `${session}/actions`, { actions: [source] });
  const evaluate: Driver["evaluate"] = (run, argument) =>
    send("POST", `${session}/execute/sync`, { script: `return (${run})(arguments[0])`, args: [argument ?? null] });
  await send("POST", `${session}/window/rect`, WINDOW);
  return {
    open: (url) => send("POST", `${session}/url`, { url }),
    evaluate,
    click: (x, y) =>
      perform({
        type: "pointer",
        id: "mouse",
        actions: [
          { type: "pointerMove", x: Math.round(x), y: Math.round(y) },
          { type: "pointerDown", button: 0 },
          { type: "pointerUp", button: 0 },
        ],
      }),
    key: (value, direction) =>
      perform({ type: "key", id: "keyboard", actions: [{ type: direction === "down" ? "keyDown" : "keyUp", value }] }),
    screenshot: async () => Buffer.from(await send("GET", `${session}/screenshot`), "base64"),
    consoleProblems: () => evaluate(hookedProblems),
    async close() {
      await send("DELETE", session).finally(() => server.signal("SIGTERM"));
    },
  };
}
