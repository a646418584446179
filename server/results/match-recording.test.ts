import { expect, onTestFinished, test, vi } from "vitest";
import { matchScene } from "../../shared/testing/match-scene.ts";
import { createLog } from "../core/log.ts";
import { Storage } from "../storage/storage.ts";
import { MatchRecording } from "./match-recording.ts";

test.each([
  ["that its players leave is rated", true],
  ["that the server stops is not rated", false],
])("an unfinished match %s", async (_, playersLeave) => {
  const log = createLog("warn");
  const storage = new Storage({ kind: "memory" }, 1, log);
  const saves = vi.spyOn(storage, "save");
  onTestFinished(() => storage.close());
  const options = { settings: { difficulty: "normal" }, isPublic: true, storage, log, onChange: () => {} };
  const recording = new MatchRecording(matchScene("brawl").match, options);
  const { match, participants } = recording;
  const ships = ["ada", "bo"].map((name) => Object.assign(match.join({ name }), { kills: 1 }));
  for (const ship of ships) {
    participants.join(ship, ship.name);
    participants.markConnected(ship.id);
  }
  match.advance(new Map());
  if (playersLeave) for (const ship of ships) match.leave(ship.id);

  recording.close();
  await Promise.all(saves.mock.results.map(({ value }) => value));
  const { byProfile } = await storage.query("readRatings", "brawl", ["ada", "bo"]);
  expect(Object.keys(byProfile).sort()).toEqual(playersLeave ? ["ada", "bo"] : []);
});
