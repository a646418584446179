import { spawnSync } from "node:child_process";

/** A set-up step that failed. Its message says what to do. */
export class SetupError extends Error {}

/**
 * Runs a set-up command with all its output on standard error, so that standard output has only the main command's.
 * @param {string} command
 * @returns {boolean} Whether it succeeded.
 */
export function runSetupCommand(command) {
  return spawnSync(command, { shell: true, stdio: ["ignore", 2, 2] }).status === 0;
}
