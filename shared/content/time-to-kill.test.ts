import { expect, test } from "vitest";
import { DT } from "../core/time.ts";
import { scene } from "../testing/scene.ts";
import { PART_IDS, PARTS } from "./parts.ts";

const EMITTERS = PART_IDS.filter((id) => PARTS[id].slot === "emitter");

test.each(EMITTERS)("steady hits from a %s kill a ship in 2 to 4 s", (emitter) => {
  const { ship, hold, run, happened } = scene();
  hold(ship([500, 500], [emitter]), { fire: true });
  ship([750, 500]);
  run({ seconds: 5 });
  const seconds = happened("died")[0].tick * DT;
  expect(seconds).toBeGreaterThanOrEqual(2);
  expect(seconds).toBeLessThanOrEqual(4);
});

test.each(["sine", "spiral"])("a %s bolt hits a ship straight ahead at every range", (motion) => {
  for (let range = 80; range <= 700; range += 20) {
    const { ship, hold, run, happened } = scene();
    hold(ship([500, 500], [motion]), { fire: true });
    ship([500 + range, 500]);
    run({ seconds: 1 });
    expect(happened("hurt"), `at ${range} px`).not.toEqual([]);
  }
});
