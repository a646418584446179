import { expect, test } from "vitest";
import { ReconnectionStore } from "./reconnection-store.ts";

test.each(["", "null", "{", '{"version":2,"token":"BCD346:x"}', '{"version":1,"token":5,"visitor":{}}'])(
  "%j in storage gives no token",
  (stored) => {
    const store = new ReconnectionStore({ getItem: () => stored, setItem() {} });
    expect(store.token).toBeNull();
    expect(store.visitor).toMatch(/^[\d-]+$/);
  },
);

test("the token is kept in memory when storage is blocked", () => {
  const blocked = () => {
    throw new Error("blocked");
  };
  const store = new ReconnectionStore({ getItem: blocked, setItem: blocked });
  store.token = "BCD346:x";
  expect(store.token).toBe("BCD346:x");
});
