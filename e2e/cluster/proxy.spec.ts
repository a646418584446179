import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { freePort, PROJECT_DIR } from "../harness/server-process.ts";
import { ENTRYPOINT } from "./dockerfile.ts";
import { pressPlay } from "./page-helpers.ts";
import { run, test } from "./services.ts";

test("the hosting guide's proxy serves the game under HTTPS, on another port and a sub-path", async ({
  services,
  browser,
}) => {
  const [gamePort, port] = [await freePort(), await freePort()];
  const flags = ["--host", "127.0.0.1", "--trust-proxy", "loopback", "--port", `${gamePort}`, "--limit", "load=100"];
  await services.start([...ENTRYPOINT, ...flags], gamePort, { cwd: PROJECT_DIR });
  run(
    "openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout site.key -out site.crt".split(" "),
    services.folder,
  );
  const block = /```nginx\n(.*?)```/s.exec(readFileSync(`${PROJECT_DIR}docs/hosting.md`, "utf8"))![1]!;
  const local = block.replace("443", `127.0.0.1:${port}`).replace("2567", `${gamePort}`).replaceAll("/etc/ssl/", "");
  await services.nginx(`events {} http { access_log off; ${local} }`, port);

  const page = await services.page(browser);
  const base = `127.0.0.1:${port}/games/emberdeep/`;
  const requestedUrls: string[] = [];
  const errors: string[] = [];
  page
    .on("request", (request) => requestedUrls.push(request.url()))
    .on("websocket", (socket) => requestedUrls.push(socket.url()));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  const { room } = await pressPlay(page, `https://${base}`, "Ada");

  expect(requestedUrls.filter((url) => !url.includes(`s://${base}`) && !/^(data|blob):/.test(url))).toEqual([]);
  expect(requestedUrls.filter((url) => url.startsWith("wss:"))).toHaveLength(1);
  expect(page.url()).toMatch(new RegExp(`^https://${base}\\?.*room=${room}`));
  expect(errors).toEqual([]);
});
