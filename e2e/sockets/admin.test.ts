import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import express from "express";
import { pino } from "pino";
import { expect, onTestFinished, test, vi } from "vitest";
import { failureText, refusalText } from "../../client/i18n/server-text.ts";
import { createLog } from "../../server/core/log.ts";
import { openStorage } from "../../server/storage/open-storage.ts";
import { Storage } from "../../server/storage/storage.ts";
import { TOKEN_HEADER } from "../../shared/protocol/admin/api.ts";
import { ADMIN_TOKEN, adminClient } from "../harness/admin-client.ts";
import { createLobby, expectMatchAdvances, newPlayer, openServer } from "../harness/socket-helpers.ts";
import { startTestServer } from "../harness/test-server.ts";

function tempFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "emberdeep-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** A player whose profile's secret is one letter, repeated. */
function withProfile(url: string, letter: string) {
  return Object.assign(newPlayer(url), { secret: letter.repeat(24) });
}

function routesOf(router): { method: string; path: string }[] {
  return router.stack.flatMap(({ route, handle }) => {
    if (route) return Object.keys(route.methods).map((method) => ({ method: method.toUpperCase(), path: route.path }));
    return handle.stack ? routesOf(handle) : [];
  });
}

/** Starts a server, and reads its routes from Express itself. */
async function serveAndListRoutes(options) {
  const use = vi.spyOn(express.application, "use");
  const server = await startTestServer(options);
  const routes = routesOf(use.mock.contexts[0].router);
  use.mockRestore();
  return { server, routes };
}

test("every route that the token adds, but the page, is refused without it, with a wrong one, and from another site", async () => {
  const plain = await serveAndListRoutes({});
  await plain.server.stop();
  const lines: string[] = [];
  const log = pino({ level: "debug" }, { write: (line) => lines.push(line) });
  const { server, routes } = await serveAndListRoutes({ adminToken: ADMIN_TOKEN, trustedProxies: ["loopback"], log });
  onTestFinished(() => server.stop());
  const added = routes.filter(
    (route) => !plain.routes.some(({ method, path }) => method === route.method && `${path}` === `${route.path}`),
  );
  const guarded = added.filter(({ path }) => !/^\/admin\/?$/.test(path));
  expect(guarded.length).toBeGreaterThan(10);

  for (const [index, { method, path }] of guarded.entries()) {
    const status = async (headers: object, query = "") =>
      (
        await fetch(new URL(path.replace(":id", "ABCDEF") + query, server.url), {
          method,
          headers: { "X-Forwarded-For": `198.51.100.${index}`, ...headers },
        })
      ).status;
    const statuses = [
      await status({}),
      await status({ Cookie: `${TOKEN_HEADER}=${ADMIN_TOKEN}` }, `?token=${ADMIN_TOKEN}`),
      await status({ [TOKEN_HEADER]: `${ADMIN_TOKEN}x` }),
      await status({ [TOKEN_HEADER]: ADMIN_TOKEN, "Sec-Fetch-Site": "same-site" }),
    ];
    expect(statuses, `${method} ${path}`).toEqual([401, 401, 401, 403]);
  }
  const preflight = await fetch(`${server.url}api/admin/sanctions`, {
    method: "OPTIONS",
    headers: { Origin: "https://other.example" },
  });
  expect([preflight.status, preflight.headers.get("Access-Control-Allow-Origin")]).toEqual([401, null]);
  expect(lines.join()).toContain("a wrong admin token");
  expect(lines.join()).not.toContain(ADMIN_TOKEN);
});

test("after five wrong tokens even the right one is refused, from that address only", async () => {
  const { url } = await openServer({ adminToken: ADMIN_TOKEN, trustedProxies: ["loopback"] });
  const status = async (token: string, address = "198.51.100.1") =>
    (await fetch(`${url}api/admin/live`, { headers: { [TOKEN_HEADER]: token, "X-Forwarded-For": address } })).status;
  for (let count = 0; count < 8; count++) expect([await status(""), await status(ADMIN_TOKEN)]).toEqual([401, 200]);
  for (let count = 0; count < 5; count++) expect(await status("wrong")).toBe(401);
  expect([await status(ADMIN_TOKEN), await status(ADMIN_TOKEN, "198.51.100.2")]).toEqual([429, 200]);
});

test.each([
  [undefined, 404],
  [ADMIN_TOKEN, 200],
])("with the token %s, /admin answers %i, and no other address serves its file", async (adminToken, status) => {
  const clientDir = tempFolder();
  for (const name of ["admin.html", "admin.html.gz"]) writeFileSync(join(clientDir, name), "page");
  const { url } = await openServer({ adminToken, clientDir, embedOrigins: ["https://portal.example"] });
  for (const path of ["admin", "admin/"]) {
    const response = await fetch(url + path);
    expect(response.status).toBe(status);
    expect(response.headers.get("Content-Security-Policy").includes("frame-ancestors 'none'")).toBe(status === 200);
  }
  expect((await fetch(`${url}api/admin/live`, { headers: { [TOKEN_HEADER]: ADMIN_TOKEN } })).status).toBe(status);
  for (const path of ["admin.html", "%61dmin.html", "/admin.html", "admin.html.gz"])
    expect((await fetch(url + path)).status).toBe(404);
});

test("a ban tells its reason and end, spares the address, outlasts the profile and a restart, and can be lifted", async () => {
  const dataDir = tempFolder();
  const storage = () => openStorage({ dataDir, databaseUrl: undefined }, 10, createLog("warn"));
  const first = await startTestServer({ adminToken: ADMIN_TOKEN, storage: await storage() });
  const [ada, bo] = [withProfile(first.url, "A"), withProfile(first.url, "B")];
  await ada.create("Ada", {});
  await bo.join("Bo", ada.lobby.code);
  const before = adminClient(first.url);
  await before.sanction("ban", "profileId", await before.person("Bo"), { reason: "Rude: <b>twice</b>" });
  await expect.poll(() => bo.reason).toBe("banned");
  const told = bo.state.failure;
  expect(failureText(told)).toMatch(
    /^You are banned from this server until \w+ \d+, \d{4}.*\. Reason: Rude: <b>twice<\/b>$/,
  );
  await expect.poll(() => ada.lobby.members.length).toBe(1);
  const post = { method: "POST", headers: { "Emberdeep-Profile": bo.secret } };
  expect((await fetch(`${first.url}api/records/${"0".repeat(16)}`, post)).status).toBe(403);
  const deletion = await fetch(`${first.url}api/profile`, {
    method: "DELETE",
    headers: { "Emberdeep-Profile": bo.secret },
  });
  expect(await deletion.json()).toEqual({ keepSecret: true });
  await first.stop();

  const { url } = await openServer({ adminToken: ADMIN_TOKEN, storage: await storage() });
  const [again, admin] = [withProfile(url, "B"), adminClient(url)];
  expect([await again.play("Other"), await again.create("Other", {})]).toEqual([told, told]);
  await admin.liftAll();
  expect(await again.create("Bo", {})).toBeNull();
  expect((await admin.call("GET", "actions")).items.map(({ text }) => text.split(" ")[0])).toEqual([
    "Lifted",
    "Banned",
  ]);
});

test("an operator kicks, mutes, renames, announces and watches, and an address's ban ends by itself", async () => {
  const server = await openServer({ adminToken: ADMIN_TOKEN });
  const admin = adminClient(server.url);
  const [ada, guest, operator] = [withProfile(server.url, "A"), newPlayer(server.url), withProfile(server.url, "C")];
  await ada.create("Ada", { access: "private", start: true, settings: { fillTo: 0 } });
  const { code } = ada.lobby;
  await guest.join("Guest", code);

  await admin.sanction("mute", "memberId", await admin.person("Guest"));
  expect(refusalText(await guest.request({ type: "chat", text: "hi" }))).toMatch(/muted you until .* Reason: Spam/);
  expect(await ada.request({ type: "chat", text: "hi" })).toBeNull();
  await admin.sanction("rename", "profileId", await admin.person("Ada"), { newName: "Kind", minutes: null });
  await expect.poll(() => guest.view()?.ships.map(({ name }) => name)).toEqual(["Kind", "Guest"]);
  await admin.call("POST", "announcements", { text: "Back in five" });
  await expect.poll(() => guest.room.chat.at(-1)).toMatchObject({ text: "Back in five", fromOperator: true });
  await admin.call("POST", `rooms/${code}/kick`, await admin.person("Guest"));
  await expect.poll(() => guest.reason).toBe("removed");

  await ada.request({ type: "lock", locked: true });
  expect((await operator.join("Op", code, { spectate: true }))?.reason).toBe("locked");
  await admin.call("POST", `rooms/${code}/watch`, { secret: operator.secret });
  expect((await operator.join("Op", code))?.reason).toBe("locked");
  expect(await operator.join("Op", code, { spectate: true })).toBeNull();

  const address = { address: "127.0.0.1", name: "" };
  await expect(admin.sanction("ban", "address", address, { minutes: null })).rejects.toThrow("90 days at most");
  await expect(admin.sanction("ban", "address", { ...address, address: "nobody" })).rejects.toThrow(
    "not an IPv4 or IPv6 address",
  );
  await expect(admin.sanction("ban", "address", address, { reason: " " })).rejects.toThrow("400 Give a reason.");
  await admin.sanction("ban", "address", { ...address, address: "2001:DB8:0:1::5" });
  expect((await admin.call("GET", "sanctions?find=db8")).items).toMatchObject([{ subject: "2001:db8:0:1::/64" }]);
  await admin.sanction("ban", "address", address);
  await expect.poll(() => [ada.reason, operator.reason]).toEqual(["banned", "banned"]);
  expect((await guest.play("Guest"))?.reason).toBe("banned");

  const now = vi.spyOn(Date, "now").mockReturnValue(Date.now() + 61 * 60_000);
  onTestFinished(() => now.mockRestore());
  expect(await ada.create("Ada", {})).toBeNull();
  expect(ada.room.me.name).toBe("Kind");
  expect((await admin.call("GET", "actions")).total).toBe(7);
});

test("a muted player can't ping their team", async () => {
  const { url } = await openServer({ adminToken: ADMIN_TOKEN });
  const admin = adminClient(url);
  const [ada] = await createLobby(url, ["Ada"], { settings: { teams: true, fillTo: 0 } });
  await ada.request({ type: "start" });
  await expectMatchAdvances(ada);
  await admin.sanction("mute", "memberId", await admin.person("Ada"));
  expect(await ada.request({ type: "team-ping", x: 100, y: 100 })).toMatch(/^muted:/);
});

test.each(["public", "private"])("whoever joins a %s room after a rename doesn't see the old name", async (access) => {
  const { url } = await openServer({ adminToken: ADMIN_TOKEN });
  const admin = adminClient(url);
  const [ada, rude] = await createLobby(url, ["Ada", "Rudolf"], { access });
  await rude.request({ type: "chat", text: "hello" });
  await admin.sanction("rename", "memberId", await admin.person("Rudolf"), { newName: "Kind" });
  const late = newPlayer(url);
  await late.join("Cy", ada.lobby.code);
  expect(late.room.chat).toContainEqual(expect.objectContaining({ name: "Kind", text: "hello" }));
  expect(JSON.stringify(late.room.chat)).not.toContain("Rudolf");
});

test("while the database is away, an action that can't be logged is refused", async () => {
  const storage = new Storage({ kind: "memory" }, 1, createLog("warn"));
  const server = await openServer({ adminToken: ADMIN_TOKEN, storage });
  const admin = adminClient(server.url);
  const [ada] = await createLobby(server.url, ["Ada"], {});
  const { code } = ada.lobby;
  await storage.close();
  await expect(admin.call("POST", `rooms/${code}/kick`, await admin.person("Ada"))).rejects.toThrow("503");
  await expect(admin.call("POST", "announcements", { text: "Unlogged" })).rejects.toThrow("503");
  expect(await ada.request({ type: "chat", text: "still here" })).toBeNull();
  expect(ada.room.chat.map(({ text }) => text)).not.toContain("Unlogged");
});
