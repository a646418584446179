import { expect, test } from "vitest";
import { MODE_CONTENT } from "../modes/registry.ts";
import { checkContent } from "./check.ts";
import { CREATURES } from "./creatures.ts";
import { PARTS } from "./parts.ts";
import { SHIP } from "./ship.ts";
import { SHOTS } from "./shots.ts";
import { TURRETS } from "./turrets.ts";

test("the content tables pass the check", () => {
  expect(() => checkContent(MODE_CONTENT)).not.toThrow();
});

test("the error names each mistake in a table", () => {
  const content = {
    SHIP: { ...SHIP, speed: Number.NaN },
    SHOTS: { ...SHOTS, bolt: { ...SHOTS.bolt, rate: 0 } },
    CREATURES: { ...CREATURES, batling: CREATURES["splitting-bat"] },
    PARTS,
    TURRETS,
  };
  expect(() => checkContent(content)).toThrow(/SHIP.speed is NaN; SHOTS.bolt.rate must be above 0; the young of/);
});
