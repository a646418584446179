import { expect, test } from "vitest";
import { Workshop } from "../../shared/modes/workshop/workshop.ts";
import { weaponOf } from "../../shared/sim/weapons/weapon.ts";
import { idle } from "../../shared/sim/world/input.ts";
import { LocalMatch } from "./local-match.ts";

test.each([
  ["at 144 Hz", 144, 1],
  ["in slow motion", 60, 0.2],
  ["while paused", 60, 0],
])("%s, a death between ticks is reported once, in the frame in which its victim goes", (_, fps, speed) => {
  const workshop = new Workshop(weaponOf([]));
  const source = Object.assign(new LocalMatch(workshop.match, workshop.ship.id), { speed });
  let frames = 0;
  const frame = () => source.frame((frames++ * 1000) / fps, idle());
  const deaths = ({ events }) => events.filter(({ type }) => type === "died").map(({ target }) => target);
  workshop.summon("dummy");
  const { id } = frame().creatures.at(-1);

  workshop.clear();
  const cleared = frame();
  expect(cleared.creatures.map((creature) => creature.id)).not.toContain(id);
  expect(deaths(cleared)).toEqual([id]);
  expect(Array.from({ length: 10 }, frame).flatMap(deaths)).toEqual([]);
});
