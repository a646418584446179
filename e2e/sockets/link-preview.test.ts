import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { parseArguments } from "../../server/cli/arguments.ts";
import { createLobby, openServer } from "../harness/socket-helpers.ts";
import { sendRaw } from "./faults/raw-clients.ts";

const clientDir = mkdtempSync(join(tmpdir(), "emberdeep-"));
writeFileSync(join(clientDir, "index.html"), "<head></head>");
afterAll(() => rmSync(clientDir, { recursive: true }));

const property = (page: string, name: string) => new RegExp(`"og:${name}" content="([^"]*)"`).exec(page)?.[1];
const pictureFor = async (url: string, ...headers: string[]) =>
  property(await sendRaw(url, ["GET /?room=BCD346 HTTP/1.1", ...headers]), "image");

test("a link's preview says what kind of link it is, and is the same whether or not the room exists", async () => {
  const { url, rooms } = await openServer({ clientDir });
  await createLobby(url, ["Ada"]);
  const get = async (query: string) => (await fetch(`${url}?${query}`)).text();

  const invitation = await get(`room=${[...rooms.keys()][0]}`);
  expect(property(invitation, "title")).toMatch(/invited/);
  expect(property(invitation, "description")).toMatch(/join the fight/);
  expect(property(invitation, "image")).toBe(`${url}preview.jpg`);
  expect(await get("room=BCD346")).toBe(invitation);
  expect(await get(`room=${encodeURIComponent('"><b>')}%ZZ`)).toBe(invitation);
  expect(property(await get("replay=abc&t=5"), "title")).toMatch(/^Watch/);
  expect(property(await get(""), "title")).toBe("Emberdeep");
});

test("the picture's address takes only a plain host from a request, and nothing behind a proxy", async () => {
  const { url } = await openServer({ clientDir });
  expect(await pictureFor(url, "Host: [::1]:2567")).toBe("http://[::1]:2567/preview.jpg");
  for (const host of ['a"><b>', "a/b", "user@a", "a".repeat(300)]) {
    expect(await pictureFor(url, `Host: ${host}`)).toBe("preview.jpg");
  }
  expect(await pictureFor(url, "Host: inner", "X-Forwarded-Host: other.example")).toBe("preview.jpg");
});

test("--public-url gives the picture's address, whatever a request says", async () => {
  const parse = (text: string) => parseArguments(["--public-url", text], {}).options.publicUrl;
  const { url } = await openServer({ clientDir, publicUrl: parse("https://Example.com/a&b/$&") });
  expect(await pictureFor(url, "Host: other.example")).toBe("https://example.com/a&#38;b/$&#38;/preview.jpg");
  for (const text of ["example.com", "ftp://example.com", "https://a:b@example.com", "https://example.com/?room=1"]) {
    expect(() => parse(text)).toThrow("--public-url must be an address with no query");
  }
});
