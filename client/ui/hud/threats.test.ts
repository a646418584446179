import { expect, test } from "vitest";
import { MAX_ARROWS, offScreenThreats } from "./threats.ts";

const me = { x: 0, y: 0, side: 1, alive: true };
const onScreen = ({ x, y }) => Math.abs(x) < 800 && Math.abs(y) < 450;
const spots = (mode, { ships = [], creatures = [] }) =>
  offScreenThreats({ me, ships: [me, ...ships], creatures, status: { mode } }, onScreen).map(({ x, y }) => [x, y]);

test("without a core to defend, arrows point to nearby off-screen living enemies and diving bats", () => {
  const ships = [
    { x: 900, y: 0, side: 2, alive: true },
    { x: 0, y: 300, side: 2, alive: true },
    { x: 0, y: 900, side: 1, alive: true },
    { x: -900, y: 0, side: 2, alive: false },
    { x: 2000, y: 2000, side: 2, alive: true },
  ];
  const creatures = [
    { x: 0, y: -500, kind: "bat", activity: "diving" },
    { x: -500, y: -500, kind: "bat", activity: "roosting" },
  ];
  expect(spots("brawl", { ships, creatures })).toEqual([
    [0, -500],
    [900, 0],
  ]);
});

test("creatures in one direction share an arrow, and the boss always gets one", () => {
  const column = [1000, 1100, 1200].map((x) => ({ x, y: 0, kind: "crawler" }));
  expect(spots("holdout", { creatures: column })).toEqual([[1000, 0]]);
  const ring = Array.from({ length: 40 }, (_, at) => ({ x: 1000 * Math.cos(at), y: 1000 * Math.sin(at), kind: "bat" }));
  const crowded = spots("holdout", { creatures: [...ring, { x: 0, y: 3000, kind: "brood-mother" }] });
  expect(crowded).toHaveLength(MAX_ARROWS);
  expect(crowded[0]).toEqual([0, 3000]);
});
