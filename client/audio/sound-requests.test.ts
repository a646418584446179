import { expect, test } from "vitest";
import { eventSounds, raySounds } from "./sound-requests.ts";

const me = { id: 1, side: 3 };
const listener = { x: 0, y: 0 };
const view = (more) => ({ me, tick: 100, paused: false, events: [], rays: [], ...more });
const hear = (events, more) =>
  eventSounds(view({ events: events.map((event) => ({ tick: 100, x: 200, y: 0, ...event })), ...more }), listener);
const names = (event, more) => hear([event], more).map((request) => request.name);
const shot = { type: "fired", kind: "bolt", by: 2 };

test("a sound is panned toward its source, fades with distance, and is silent far off screen", () => {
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

test("a hit on the core is heard from anywhere, and the match-end sound depends on who won", () => {
  expect(hear([{ type: "cue", cue: "core-hit", subject: 9, x: 5000 }])).toMatchObject([{ gain: 1, priority: true }]);
  const end = { type: "cue", cue: "match-end", subject: 0 };
  expect(names(end, { status: { mode: "brawl", over: true, winners: [3] } })).toEqual(["victory"]);
  expect(names(end, { status: { mode: "holdout", over: true, phase: "lost" } })).toEqual(["defeat"]);
  expect(names(end, { me: null, status: { mode: "brawl", over: true, winners: [3] } })).toEqual(["match-end"]);
});

test("only the nearest of identical sounds in a frame is played, and stale events are silent", () => {
  expect(hear([600, -100, 300].map((x) => ({ ...shot, x })))).toEqual(hear([{ ...shot, x: -100 }]));
  expect(hear([{ ...shot, tick: 20 }])).toEqual([]);
});

test("a ray's gain follows its growth, and it is silent while the match is paused", () => {
  const rays = [{ kind: "laser", by: 1, points: [listener], growth: 0.5 }];
  expect(raySounds(view({ rays }), listener)).toMatchObject([{ name: "laser", gain: 0.5 }]);
  expect(raySounds(view({ rays, paused: true }), listener)).toEqual([]);
});
