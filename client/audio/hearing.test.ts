import { expect, test } from "vitest";
import { eventsHeard, raysHeard } from "./hearing.ts";

const me = { id: 1, side: 3 };
const listener = { x: 0, y: 0 };
const view = (more) => ({ me, tick: 100, paused: false, events: [], rays: [], ...more });
const hear = (events, more) =>
  eventsHeard(view({ events: events.map((event) => ({ tick: 100, x: 200, y: 0, ...event })), ...more }), listener);
const names = (event, more) => hear([event], more).map((heard) => heard.name);
const shot = { type: "fired", kind: "bolt", by: 2 };

test("a sound comes from its side, fades with distance, and is gone well off screen", () => {
  const [[left], [far], beyond] = [-200, 700, 1400].map((x) => hear([{ ...shot, x }]));
  expect(left.pan).toBeLessThan(0);
  expect(far.pan).toBeGreaterThan(-left.pan);
  expect(far.gain).toBeLessThan(left.gain / 2);
  expect(beyond).toEqual([]);
});

test("hitting, being hit and others' fights each sound different", () => {
  expect(names({ type: "hurt", target: 2, by: 1 })).toEqual(["own-hit"]);
  expect(names({ type: "hurt", target: 1, by: 2 })).toEqual(["own-hurt"]);
  expect(names({ type: "hurt", target: 2, by: 3 })).toEqual(["thud"]);
  expect(names({ type: "died", actorType: "ship", target: 2, killer: { ship: 1 } })).toEqual([
    "ship-death",
    "own-kill",
  ]);
  expect(names({ type: "died", actorType: "ship", target: 1, killer: { ship: 2 } })).toEqual(["own-death"]);
  expect(names({ type: "died", actorType: "ship", target: 2, killer: null }, { me: null })).toEqual(["ship-death"]);
});

test("a blow to the core is heard from anywhere, and the end of a match tells who won", () => {
  expect(hear([{ type: "cue", cue: "core-hit", subject: 9, x: 5000 }])).toMatchObject([{ gain: 1, vital: true }]);
  const end = { type: "cue", cue: "match-end", subject: 0 };
  expect(names(end, { status: { mode: "brawl", over: true, winners: [3] } })).toEqual(["victory"]);
  expect(names(end, { status: { mode: "holdout", over: true, phase: "lost" } })).toEqual(["defeat"]);
  expect(names(end, { me: null, status: { mode: "brawl", over: true, winners: [3] } })).toEqual(["match-end"]);
});

test("of many alike in a frame only the nearest is heard, and old news not at all", () => {
  expect(hear([600, -100, 300].map((x) => ({ ...shot, x })))).toEqual(hear([{ ...shot, x: -100 }]));
  expect(hear([{ ...shot, tick: 20 }])).toEqual([]);
});

test("a ray hums as strongly as it has grown, and not while the match is paused", () => {
  const rays = [{ kind: "laser", by: 1, points: [listener], growth: 0.5 }];
  expect(raysHeard(view({ rays }), listener)).toMatchObject([{ name: "laser", gain: 0.5 }]);
  expect(raysHeard(view({ rays, paused: true }), listener)).toEqual([]);
});
