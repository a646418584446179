import { expect, test } from "vitest";
import { ticks } from "../../shared/core/time.ts";
import { defaultSettings } from "../../shared/match/mode-definition.ts";
import { createMatch } from "../../shared/modes/create-match.ts";
import { DEFAULT_MODE } from "../../shared/modes/registry.ts";
import { loadMaps } from "../maps/library.ts";
import { Participants } from "./participants.ts";

const map = loadMaps(undefined).maps.find(({ modes }) => modes.includes(DEFAULT_MODE.id))!;

test("nobody is rated for a match that they declined, never connected to, or joined at its end", () => {
  const match = createMatch({ map, seed: 1, settings: { ...defaultSettings(DEFAULT_MODE), map: map.id, fillTo: 0 } });
  const participants = new Participants(match.world);
  function join(name: string, connected = true) {
    const ship = match.join({ name });
    participants.join(ship, name);
    if (connected) participants.markConnected(ship.id);
    return ship;
  }
  const [stays, declines, quits] = [join("Stays"), join("Declines"), join("Quits"), join("Absent", false)];
  participants.leave(declines.id, "quit");
  match.leave(declines.id);
  stays.kills = 1;
  participants.leave(quits.id, "quit");
  match.leave(quits.id);
  match.world.tick = ticks(100);
  join("Late");
  match.world.tick = ticks(110);

  const rated = participants.results(true).filter(({ place }) => place !== null);
  expect(rated.map(({ name }) => name)).toEqual(["Stays", "Quits"]);
});
