import { expect } from "@playwright/test";
import { PHONE, test } from "../browser/journeys/fixtures.ts";

const readoutValue = async ({ page }, label) => Number(await page.locator(`dt:text-is("${label}") + dd`).textContent());
const equippedParts = ({ page }) => page.getByRole("main").getByRole("button", { pressed: true }).allInnerTexts();

function withoutClipboardApi() {
  Object.defineProperty(navigator, "clipboard", { value: undefined });
  addEventListener("copy", () => {
    window.copied = document.activeElement.value;
  });
}

test("a weapon is assembled, tried, stepped through and shared", async ({ openPlayer }) => {
  const ada = await openPlayer("Ada", { viewport: { width: 1000, height: 540 }, before: withoutClipboardApi });
  const { page } = ada;
  await ada.press(/^Workshop/, "Twin", "Laser", "Chain");
  await ada.expectAccessible();

  await ada.pointAt((await ada.view()).creatures[0]);
  await page.mouse.down();
  await expect.poll(() => readoutValue(ada, "Damage a second")).toBeGreaterThan(0);
  expect((await ada.view()).rays.map(({ kind }) => kind)).toEqual(["laser", "laser"]);
  await page.mouse.up();

  await page.getByRole("radio", { name: "Paused" }).click();
  await ada.expectText("Tick");
  const paused = await readoutValue(ada, "Tick");
  await ada.press("Step");
  await page.keyboard.press("KeyN");
  await expect.poll(() => readoutValue(ada, "Tick")).toBe(paused + 2);

  await ada.press("Copy link");
  await ada.expectText("Link copied.");
  await page.goto(await page.evaluate(() => window.copied));
  await expect.poll(() => equippedParts(ada)).toEqual(["Twin", "Laser", "Chain"]);
  await ada.press("Leave");
  await expect(ada.button("Play")).toBeVisible();
});

test("on a phone, a damaged link shows an error, and creatures and turrets can be tried", async ({
  openPlayer,
  server,
}) => {
  const ada = await openPlayer("Ada", PHONE);
  const { page } = ada;
  await page.goto(`${server.url}?debug&workshop=1.cone.las`);
  await ada.expectText("That weapon link is damaged");
  await ada.button("Try it").tap();
  await ada.expectAccessible();

  await ada.button("Parts and creatures").tap();
  expect(await equippedParts(ada)).toEqual(["Single", "Bolt"]);
  await page.getByRole("radio", { name: "Creatures" }).tap();
  await ada.expectAccessible();
  await ada.button("Dummy").tap();
  await ada.expectText("Dummy summoned");
  await ada.button("Try it").tap();
  const { creatures } = await ada.view();
  expect(creatures).toHaveLength(6);

  const dummy = creatures.at(-1);
  await ada.button(/Basic/).tap();
  const spot = await ada.onScreen({ x: dummy.x - 60, y: dummy.y - 120 });
  await page.touchscreen.tap(spot.x, spot.y);
  await ada.button(/^Build/).tap();
  await expect.poll(() => readoutValue(ada, "Turrets")).toBeGreaterThan(0);
});
