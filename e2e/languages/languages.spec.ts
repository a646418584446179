import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { kill } from "../../shared/sim/lifecycle/damage.ts";
import { sourceOf } from "../../shared/sim/shots/fire-weapons.ts";
import { PHONE } from "../browser/journeys/fixtures.ts";
import { test } from "../harness/fixtures.ts";
import { PSEUDO_CATALOG } from "./pseudo-catalog.ts";
import { findTextFaults } from "./text-faults.ts";

const catalogOf = (tag) =>
  JSON.parse(readFileSync(new URL(`../../client/i18n/catalogs/${tag}.json`, import.meta.url), "utf8"));
/** Set `TOUR_LANGUAGE` to save a screenshot of each screen in a real language, and to check only its layout. */
const { TOUR_LANGUAGE } = process.env;
const catalog = TOUR_LANGUAGE ? { ...catalogOf("../template"), ...catalogOf(TOUR_LANGUAGE) } : PSEUDO_CATALOG;

test.use({
  ...PHONE,
  locale: TOUR_LANGUAGE ?? "de-AT",
  actionTimeout: 15_000,
  contextOptions: { reducedMotion: "reduce" },
});

const button = (page: Page, key: string) => page.getByRole("button", { name: catalog[key] }).first();

test("no screen has untranslated, clipped or overlapping text at 360 px", async ({ page, server }, testInfo) => {
  test.slow();
  await page.route("**/de-*.json", (route) => route.fulfill({ json: catalog }));
  const press = (key: string) => button(page, key).tap();
  const inspect = async (screen: string, shown: string, selector = "#page") => {
    await expect(page.locator(shown).last()).toBeVisible();
    await page.evaluate(async () => {
      await document.fonts.ready;
      for (const animation of document.getAnimations())
        if (animation.effect!.getTiming().delay === 0) animation.cancel();
    });
    const found = await page.evaluate(findTextFaults, selector);
    expect
      .soft(
        found.filter((fault) => !(TOUR_LANGUAGE && fault.startsWith("untranslated"))),
        screen,
      )
      .toEqual([]);
    if (TOUR_LANGUAGE) await page.screenshot({ path: testInfo.outputPath(`${screen}.png`) });
  };
  const back = () => page.locator("[data-back]").last().click();

  await page.goto(server.url);
  await page.getByLabel(catalog["common.name"], { exact: true }).fill("Ada");
  await inspect("home", "nav");
  await press("settings.title");
  await inspect("settings", "dialog", "dialog");
  await page.keyboard.press("Escape");
  await press("workshop.title");
  await inspect("workshop", ".hud");
  await press("workshop.open-panel");
  await inspect("workshop-parts", ".workshop-panel", ".workshop-panel");
  await page.getByRole("radio", { name: catalog["workshop.tab.creatures"] }).click();
  await inspect("workshop-creatures", ".workshop-panel", ".workshop-panel");
  await page.goto(`${server.url}?room=ZZZZZZ`);
  await press("home.play");
  await expect(page.getByText(catalog["table.failure.unknown"])).toBeVisible();
  await inspect("refusal", "dialog", "dialog");

  await page.goto(server.url);
  await press("lobbies.title");
  await inspect("lobbies", "form");
  await press("lobbies.create");
  for (const mode of ["holdout", "siege", "brawl"]) {
    await page.getByRole("radio", { name: catalog[`table.mode.${mode}.name`], exact: true }).click();
    await expect(page.getByText(catalog[`table.mode.${mode}.summary`])).toBeVisible();
    await inspect(`${mode}-lobby`, ".setup");
    await press("lobby.ready");
    await inspect(mode, ".ship-status");
    const { world } = server.matchOf();
    const ada = world.ships.find(({ bot }) => !bot);
    if (mode === "siege") {
      await press("mode.siege.reinforce");
      await inspect("reinforcements", ".reinforcements", ".siege-panel");
      kill(
        world,
        world.turrets.find(({ kind }) => kind === "team-core"),
        null,
      );
    } else if (mode === "holdout") {
      await press("menu.title");
      await inspect("menu", "dialog", "dialog");
      await page.keyboard.press("Escape");
      world.mode.onCoreHit(world, 1000);
    } else {
      kill(world, ada, sourceOf(world.ships.find(({ bot }) => bot)).killer);
      ada.respawnAt += 6000;
      await inspect("death", ".offer");
      await press("scores.board");
      await inspect("scoreboard", ".scoreboard", ".scoreboard");
      ada.kills = 99;
    }
    await expect(page.getByText(catalog["results.replay"])).toBeVisible();
    await inspect(`${mode}-results`, ".results");
    if (mode !== "brawl") await press("results.to-lobby");
  }
  await page.getByText(catalog["results.replay"]).click();
  await inspect("replay", ".replay-bar");

  await page.goto(server.url);
  await press("profile.title");
  await expect(page.getByText(catalog["profile.recent"])).toBeVisible();
  await inspect("profile", "main");
  await press("profile.move");
  await inspect("profile-code", "dialog", "dialog");
  await page.keyboard.press("Escape");
  await back();
  await press("board.title");
  await inspect("leaderboard", "tbody tr");
});

test("the page follows the browser, downloads one catalog, changes language without a reload, and shares", async ({
  page,
  server,
}) => {
  const [german, russian] = ["de", "ru"].map(catalogOf);
  const fetched: string[] = [];
  page.on("request", (request) =>
    fetched.push(
      ...(request
        .url()
        .match(/(?<=assets\/)(exo-2|[\w-]+?(?=-[\w-]{8}\.json))/)
        ?.slice(0, 1) ?? []),
    ),
  );
  await page.addInitScript(() => {
    navigator.share = async ({ url }) => void Object.assign(window, { shared: url });
  });
  await page.goto(server.url);
  await page.getByRole("button", { name: german["settings.title"] }).click();
  expect(fetched.filter((name) => name !== "exo-2")).toEqual(["de"]);
  await page.getByLabel(german["settings.language"]).selectOption("ru");
  await expect(page.locator("html")).toHaveAttribute("lang", "ru");
  await expect.poll(() => fetched).toContain("exo-2");
  await page.keyboard.press("Escape");
  for (const key of ["lobbies.title", "lobbies.create", "common.share"])
    await page.getByRole("button", { name: russian[key] }).first().click();
  expect(await page.evaluate(() => window.shared)).toBe(
    await page.getByLabel(russian["invite.link"], { exact: true }).inputValue(),
  );

  await page.goto(`${server.url}?lang=fr`);
  await expect(page.locator("html")).toHaveAttribute("lang", "fr");
});
