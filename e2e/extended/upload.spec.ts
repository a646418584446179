import { expect, type Page } from "@playwright/test";
import { zipSync } from "fflate";
import { PHONE, test } from "../browser/journeys/fixtures.ts";

test.use({ serverOptions: { matchSettings: { fillTo: 0 }, uploadCaps: { seconds: 60 } } });

const TEMPLATE = '<template><object width="300" height="200"/></template>';
const caveWith = (spawnX: number, extra = ""): string => `<?xml version="1.0" encoding="UTF-8"?>
<map orientation="orthogonal" width="80" height="50" tilewidth="20" tileheight="20">
 <properties><property name="name" value="Ada's Cave"/></properties>
 <objectgroup name="walls"><object id="1" template="parts/block.tx" x="600" y="400"/></objectgroup>
 <objectgroup name="spawns"><object id="2" x="200" y="200"/><object id="3" x="${spawnX}" y="500"/></objectgroup>
 ${extra}
</map>`;

async function drop(page: Page, name: string, content: Uint8Array): Promise<void> {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(bytes)], name));
      return transfer;
    },
    [name, [...content]] as const,
  );
  await page.dispatchEvent("body", "drop", { dataTransfer });
}

test("a host drops a map, reads its notes, drops the mended one, and plays it with a friend", async ({
  openPlayer,
  server,
}) => {
  const ada = await openPlayer("Ada", { viewport: { width: 1280, height: 800 } });
  await ada.createLobby();
  await ada.page.getByRole("radio", { name: "Private" }).check();
  await expect(ada.button("Upload a map")).toBeEnabled();
  const dialog = ada.page.getByRole("dialog", { name: "Your map" });

  const markup = "&lt;/text>&lt;script>throw 1&lt;/script>";
  const broken = caveWith(700, `<objectgroup name="${markup}"><object id="4" x="9" y="9"/></objectgroup>`);
  const zip = zipSync({ "Cave/cave.tmx": Buffer.from(broken), "Cave/Parts/BLOCK.TX": Buffer.from(TEMPLATE) });
  await drop(ada.page, "cave.zip", zip);
  await expect(dialog.getByRole("listitem")).toHaveText([/Error:.*\(700, 500\).*inside a wall/, /Note:.*<script>/], {
    timeout: 60_000,
  });
  await expect(dialog.getByRole("img", { name: /The map as/ })).toHaveJSProperty("naturalWidth", 1000);
  await ada.expectAccessible();

  await drop(ada.page, "cave.tmx", Buffer.from(caveWith(1300)));
  await expect(dialog.getByRole("status")).toContainText("cave.tmx is ready to play", { timeout: 60_000 });
  await ada.press("Done");

  const picking = ada.page.waitForEvent("filechooser");
  await ada.press("Upload a map");
  await (await picking).setFiles({ name: "rock.png", mimeType: "image/png", buffer: Buffer.from("image") });
  await expect(dialog.getByRole("alert")).toContainText("There is no map in that");
  await ada.press("Close");

  await ada.page.setViewportSize({ width: 640, height: 400 });
  const [code] = server.rooms.keys();
  const bob = await openPlayer("Bob", { ...PHONE, at: `${server.url}?room=${code}` });
  await bob.page.getByLabel("Name", { exact: true }).press("Enter");
  await expect(bob.page.getByRole("radio", { name: "Ada's Cave (uploaded)" })).toBeChecked();
  await expect(bob.button("Upload a map")).toBeHidden();
  for (const player of [ada, bob]) await player.press("Ready");
  for (const player of [ada, bob]) await player.expectInMatch();
  expect(server.matchOf().world.map).toMatchObject({ name: "Ada's Cave", width: 1600, height: 1000 });

  ada.ship.kills = 99;
  const replay = await ada.page.getByRole("link", { name: "Watch replay" }).getAttribute("href");
  for (const player of [bob, ada]) await player.press("Leave");
  await bob.page.close();
  await expect.poll(() => server.rooms.size).toBe(0);
  await ada.page.goto(new URL(replay!, server.url).href);
  await expect(ada.page.getByLabel("Timeline")).toBeVisible();
  await ada.press("Menu");
  await ada.expectText("Ada's Cave");
});
