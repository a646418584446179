/** An error in how the server was started. Only its message is printed: one sentence that says how to fix it. */
export class ConfigError extends Error {}
