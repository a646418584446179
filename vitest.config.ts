import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{shared,server,client,scripts,e2e,bench}/**/*.test.{ts,tsx}"],
    // Generous, because tests wait on conditions: only a failing one waits this long.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 20_000, interval: 20 } },
    // The default leaves one worker on two cores, though the socket tests mostly wait.
    maxWorkers: "100%",
    // A worker keeps its loaded and compiled modules from file to file.
    isolate: false,
  },
});
