import * as fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { startServer } from "../../server/app/game-server.ts";
import { createLog } from "../../server/core/log.ts";
import { loadMaps } from "../../server/maps/library.ts";
import { changeSettings } from "../../server/rooms/change-settings.ts";
import { createMatch } from "../../shared/modes/create-match.ts";
import { MODE_IDS } from "../../shared/modes/registry.ts";
import { CLIENT_DIR } from "../harness/client-build.ts";
import { watch } from "./invariants.ts";
import { SETTINGS } from "./lobby-actions.ts";
import { wait } from "./match-actions.ts";
import { join } from "./membership-actions.ts";
import { openMemoryRoom, settle, useFakeClock } from "./memory-room.ts";
import { IDLE_SECONDS, type Model, TIMERS } from "./model.ts";
import { ACTIONS } from "./sequences.ts";

const { maps } = loadMaps();
const MATCH_TIMERS = { matchSeconds: 20, waves: 1, buildSeconds: 2 };
/** Set `MODEL_RUNS` for a longer search. */
const RUNS = Number(process.env.MODEL_RUNS ?? 25);

const START = fc.record({
  access: fc.constantFrom("public", "private", "quick"),
  start: fc.constantFrom(true, true, false),
  settings: fc.record(SETTINGS),
});

test.each(MODE_IDS)("a %s room keeps its seats, scores, embers, owners and phases whatever people do", async (mode) => {
  const server = await startServer({
    port: 0,
    host: "127.0.0.1",
    clientDir: CLIENT_DIR,
    maps,
    log: createLog("warn"),
    timers: TIMERS,
    limits: { load: Number.POSITIVE_INFINITY, idle: IDLE_SECONDS },
    createMatch: (options) => createMatch({ ...options, seed: 1, timers: MATCH_TIMERS }),
  });
  useFakeClock();
  onTestFinished(() => {
    vi.useRealTimers();
    return server.stop();
  });
  const seen = new Set<string>();
  let rooms = 0;

  const property = fc.asyncProperty(START, ACTIONS, async ({ access, start, settings }, actions) => {
    const real = await openMemoryRoom({
      code: `ROOM${++rooms}`,
      access,
      settings: changeSettings(null, { ...settings, mode }, maps)!,
      start: start || access === "quick",
      creatorAddress: "",
    });
    const model: Model = {
      real,
      people: [],
      mode,
      access,
      phase: "gathering",
      locked: false,
      hadIdlePlayer: false,
      joins: 0,
      note: (event) => seen.add(event),
    };
    try {
      for (const name of ["Ada", "Bo"]) await join(model, name, false);
      model.phase = real.room.state.phase;
      for (const action of actions) {
        for (const { client } of model.people) real.touch(client);
        const check = watch(model);
        await action.run(model);
        await settle();
        check(action.effect);
      }
      for (const { client } of model.people) real.leave(client);
      await settle();
      await wait(model, TIMERS.reconnect * 1000);
      // Colyseus closes a room a second after its last seat expires.
      await wait(model, 1000);
      expect(server.rooms.has(real.room.roomId), "the room is open with nobody in it").toBe(false);
    } finally {
      real.room.close("shutting-down");
      await settle();
      await wait(model, 1000);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: RUNS, unbiased: true });

  expect([...seen]).toEqual(
    expect.arrayContaining([
      ...["gathering", "countdown", "playing", "results"],
      ...["a refused join", "a replaced bot", "a rejoin", "an expired seat"],
      ...["a locked join", "an idle player"],
      ...["a return: finished", "a return: token lost", "a return: acknowledgement lost"],
    ]),
  );
});
