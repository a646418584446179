import { expect, test } from "vitest";
import { ReconnectionStore } from "./reconnection-store.ts";

test.each(["", "null", "{", '{"version":2,"token":"BCD346:x"}', '{"version":1,"token":5,"visitor":{}}'])(
  "%j in storage holds no seat",
  (stored) => {
    const memory = new ReconnectionStore({ getItem: () => stored, setItem() {} });
    expect(memory.token).toBeNull();
    expect(memory.visitor).toMatch(/^[\d-]+$/);
  },
);

test("blocked storage still keeps the seat for as long as the page lives", () => {
  const blocked = () => {
    throw new Error("blocked");
  };
  const memory = new ReconnectionStore({ getItem: blocked, setItem: blocked });
  memory.token = "BCD346:x";
  expect(memory.token).toBe("BCD346:x");
});
