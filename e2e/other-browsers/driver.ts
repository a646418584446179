import { spawn } from "node:child_process";
import { once } from "node:events";

export const WINDOW = { width: 960, height: 600 };

/** What the journey needs from a browser. Playwright can't drive a distribution's own Firefox or WebKit. */
export interface Driver {
  open(url: string): Promise<void>;
  /** The function runs in the page. Its argument and result must be JSON. */
  evaluate<Argument, Result>(run: (argument: Argument) => Result, argument?: Argument): Promise<Result>;
  /** Moves the pointer, and then presses and releases its main button. */
  click(x: number, y: number): Promise<void>;
  key(character: string, direction: "down" | "up"): Promise<void>;
  screenshot(): Promise<Buffer>;
  /** Every warning and error that the console has shown. */
  consoleProblems(): Promise<string[]>;
  close(): Promise<void>;
}

/** Starts an X server on a free display. Neither browser has WebGL without one. */
export async function startDisplay(): Promise<{ env: NodeJS.ProcessEnv; stop(): void }> {
  const xvfb = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1280x800x24", "-nolisten", "tcp"], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  await once(xvfb, "spawn").catch(() => {
    throw new Error("Xvfb is not installed: docs/contributing.md lists the packages that this test needs.");
  });
  const [number] = await once(xvfb.stdout, "data");
  const { WAYLAND_DISPLAY: _, ...env } = process.env;
  return { env: { ...env, DISPLAY: `:${String(number).trim()}` }, stop: () => xvfb.kill() };
}
