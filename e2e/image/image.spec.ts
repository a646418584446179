import { expect } from "@playwright/test";
import { playAndReload } from "../cluster/page-helpers.ts";
import { run, test } from "../cluster/services.ts";
import { freePort } from "../harness/server-process.ts";
import { buildahIn, buildImage } from "./buildah.ts";

test("the image serves a playable game as the user node, and its health check follows --port", async ({
  services,
  browser,
}) => {
  buildImage(services.folder, "emberdeep");
  const buildah = buildahIn(services.folder);
  const { config } = JSON.parse(run([...buildah, "inspect", "--type", "image", "emberdeep"])).Docker;
  const container = run([...buildah, "from", "--pull-never", "emberdeep"]).trim();
  const inContainer = (...command: string[]): string[] => [...buildah, "run", container, "--", ...command];
  expect(run(inContainer("id", "-un"))).toBe("node\n");
  expect(() => run(inContainer("touch", "dist/server/main.js"))).toThrow("Permission denied");

  const port = await freePort();
  const flags = ["--host", "127.0.0.1", "--port", `${port}`, "--limit", "load=100"];
  const server = await services.start(inContainer(...config.Entrypoint, ...flags), port);
  await playAndReload(await services.page(browser), await server.waitForOutput(/http:\S+/));
  const checkHealth = () => run(inContainer(...config.Healthcheck.Test.slice(1)));
  expect(checkHealth).not.toThrow();
  expect(server.stderr).toBe("");

  await server.signal("SIGINT");
  expect(checkHealth).toThrow("The server is not running");
});
