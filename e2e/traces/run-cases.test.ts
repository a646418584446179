import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { runCases } from "./run-cases.ts";

const folder = new URL("./fixtures/", import.meta.url);

/** The recording, with each number turned into a matcher for its field's tolerance. */
function withTolerance(expected, tolerance, allowed = 0) {
  if (Array.isArray(expected)) return expected.map((item) => withTolerance(item, tolerance, allowed));
  if (typeof expected === "number") {
    return expect.toSatisfy((actual) => Math.abs(actual - expected) <= allowed, `${expected} ± ${allowed}`);
  }
  if (typeof expected !== "object") return expected;
  const fields = Object.entries(expected).map(([key, item]) => [
    key,
    withTolerance(item, tolerance, tolerance[key] ?? allowed),
  ]);
  return Object.fromEntries(fields);
}

describe.each(readdirSync(folder).filter((name) => name.endsWith(".json")))("%s", (file) => {
  const cases = JSON.parse(readFileSync(new URL(file, folder), "utf8"));
  test.each(cases)("$name matches its recording", ({ name, kind, params, expected, tolerance = {} }) => {
    expect(runCases([{ name, kind, params }])[name]).toMatchObject(withTolerance(expected, tolerance));
  });
});

test("the error for an invalid case gives its name and the cause", () => {
  expect(() => runCases([{ name: "odd", kind: "teleport", params: {} }])).toThrow(/"odd" is of kind "teleport"/);
  expect(() => runCases([{ name: "bare", kind: "aim", params: { steps: 3 } }])).toThrow(/"bare".*position/s);
  expect(() => runCases({})).toThrow(/array of cases/);
});
