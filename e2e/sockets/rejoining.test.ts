import { expect, test } from "vitest";
import { createLobby, expectMatchAdvances, newPlayer, openServer, shipOf } from "../harness/socket-helpers.ts";

test.each(["brawl", "siege"])("a player who rejoins a %s under a new name gets no new embers", async (mode) => {
  const server = await openServer();
  const [ada] = await createLobby(server.url, ["Ada"], { settings: { mode, fillTo: 0 } });
  await ada.request({ type: "start" });
  await expectMatchAdvances(ada);
  async function joinAs(name: string) {
    const player = Object.assign(newPlayer(server.url), { secret: "B".repeat(24) });
    await player.join(name, ada.lobby.code);
    return player;
  }
  const bo = await joinAs("Bo");
  const starting = shipOf(server, bo).embers;
  shipOf(server, bo).embers = 1;
  await bo.leave();
  await expect.poll(() => ada.lobby.members.length).toBe(1);
  // In a Siege, Cy takes the seat that Bo left.
  await newPlayer(server.url).join("Cy", ada.lobby.code);
  expect(shipOf(server, await joinAs("Another")).embers).toBeLessThan(starting);
});
