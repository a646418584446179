import { test as base } from "@playwright/test";
import { startTestServer, type TestServer, type TestServerOptions } from "./test-server.ts";

/** Gives each browser test its own server. Configure it with `test.use({ serverOptions })`. */
export const test = base.extend<{ serverOptions: TestServerOptions; server: TestServer }>({
  serverOptions: [{}, { option: true }],
  server: async ({ serverOptions }, use) => {
    const server = await startTestServer(serverOptions);
    await use(server);
    await server.stop();
  },
});
