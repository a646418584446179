// A new mode is covered here as soon as it is in the registry.
import { expect, test } from "vitest";
import { MODE_UIS } from "../../client/modes/registry.ts";
import { MODE_IDS } from "../../shared/modes/registry.ts";
import { expectMatchAdvances, newPlayer, openServer } from "../harness/socket-helpers.ts";

test("the page has a HUD for every mode that a lobby offers", () => {
  expect(MODE_UIS.map(({ definition }) => definition.id).sort()).toEqual(MODE_IDS.toSorted());
});

test.each(MODE_IDS)("a match of %s starts on a shipped map, and its status reaches the player", async (mode) => {
  const server = await openServer();
  const ada = newPlayer(server.url);
  expect(await ada.playSolo("Ada", mode)).toBeNull();
  await expectMatchAdvances(ada);
  expect(ada.view()).toMatchObject({ status: { mode, over: false }, me: { name: "Ada" } });
});
