import { type ChildProcess, type SpawnOptions, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A child process with its output captured. */
export class CapturedProcess {
  stdout = "";
  stderr = "";
  /** Its exit code, or null if a signal ended it. */
  readonly exited: Promise<number | null>;
  readonly #process: ChildProcess;

  constructor([command, ...args]: string[], options: SpawnOptions = {}) {
    // No server that a test starts may use the real user's data.
    const dataHome = join(tmpdir(), `emberdeep-data-${randomUUID()}`);
    const { EMBERDEEP_DATA, EMBERDEEP_DATABASE, ...inherited } = process.env;
    const env = { ...(options.env ?? inherited), XDG_DATA_HOME: dataHome };
    this.#process = spawn(command!, args, { ...options, env, stdio: ["ignore", "pipe", "pipe"] });
    this.#process.stdout!.on("data", (text) => (this.stdout += text));
    this.#process.stderr!.on("data", (text) => (this.stderr += text));
    this.#process.once("close", () => rmSync(dataHome, { recursive: true, force: true }));
    this.exited = once(this.#process, "close").then(([code]) => code);
  }

  get isRunning(): boolean {
    return this.#process.exitCode === null && this.#process.signalCode === null;
  }

  /** Resolves with the first text on standard output that matches. */
  waitForOutput(pattern: RegExp): Promise<string> {
    return new Promise((resolve, reject) => {
      const check = () => {
        const found = pattern.exec(this.stdout);
        if (found) resolve(found[0]);
      };
      this.#process.stdout!.on("data", check);
      this.exited.then(
        () => reject(new Error(`It ended without printing ${pattern}:\n${this.stdout}${this.stderr}`)),
        reject,
      );
      check();
    });
  }

  signal(signal: NodeJS.Signals): Promise<number | null> {
    this.#process.kill(signal);
    return this.exited;
  }
}
