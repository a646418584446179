import { expect, onTestFinished, test, vi } from "vitest";
import { TICK_MS } from "../../shared/core/time.ts";
import { createLobby, expectMatchAdvances, newPlayer, openServer, winMatch } from "../harness/socket-helpers.ts";

const DAY_MS = 86_400_000;

/** Call it before the server starts, because Colyseus keeps a reference to `Date.now`. */
function settableDate(): (stepMs: number) => void {
  const realNow = Date.now;
  let offsetMs = 0;
  const spy = vi.spyOn(Date, "now").mockImplementation(() => realNow() + offsetMs);
  onTestFinished(() => spy.mockRestore());
  return (stepMs) => {
    offsetMs += stepMs;
  };
}

test.each([-DAY_MS, DAY_MS])(
  "a step of %d ms in the machine's date touches no tick, limit, held seat or drain",
  async (stepMs) => {
    const stepDate = settableDate();
    const server = await openServer({ limits: { joins: 4 }, timers: { finalResults: 0.3 } });
    const startedAt = performance.now();
    const [ada, bo] = await createLobby(server.url, ["Ada", "Bo"], { start: true });
    const { code } = ada.lobby;
    const { world } = server.matchOf();

    stepDate(stepMs);
    await expectMatchAdvances(ada);
    expect(world.tick).toBeLessThanOrEqual((performance.now() - startedAt) / TICK_MS);

    const { ship } = bo.room.me;
    const [, { ref: socket }] = server.rooms.get(code).clients;
    socket.terminate();
    stepDate(stepMs);
    await expect
      .poll(() => server.rooms.get(code).clients.some(({ ref }, index) => index === 1 && ref !== socket))
      .toBe(true);
    await expectMatchAdvances(bo);
    expect(bo.room.me.ship).toBe(ship);

    const isRefused = async () =>
      (await newPlayer(server.url).join("Cy", code, { spectate: true }))?.reason === "too-fast";
    await expect.poll(isRefused).toBe(true);
    stepDate(stepMs);
    expect(await isRefused()).toBe(true);

    const drained = server.drain();
    stepDate(stepMs);
    await expectMatchAdvances(ada);
    await winMatch(server, ada);
    stepDate(stepMs);
    await drained;
    await expect.poll(() => ada.reason).toBe("shutting-down");
  },
);
