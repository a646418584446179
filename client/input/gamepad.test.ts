import { expect, test, vi } from "vitest";
import { GamepadReader } from "./gamepad.ts";

const CENTRED = { x: 0, y: 0 };
const IDLE = { move: CENTRED, aim: CENTRED, pressed: [], released: [] };
const buttons = (down = [], length = 12) => Array.from({ length }, (_, index) => ({ pressed: down.includes(index) }));
const device = (axes, more = {}) => ({ id: "device", index: 0, mapping: "", axes, buttons: buttons(), ...more });

test("pedals that rest at -1 never move the ship, even after they are pressed and let go", () => {
  const pedals = device([-1, -1, -1, -1]);
  const reader = new GamepadReader(() => [pedals]);
  for (const value of [-1, -0.5, 0, 0.5, 1, 0, -1]) {
    pedals.axes.fill(value);
    expect(reader.read()).toEqual(IDLE);
  }
});

test("a device without buttons is ignored, even if its axes read 0 until they first move", () => {
  const pedals = device([0, 0, 0, 0], { buttons: [] });
  const reader = new GamepadReader(() => [pedals]);
  reader.read();
  pedals.axes.fill(-1);
  expect(reader.read()).toEqual(IDLE);
});

test("a pad that lists its triggers as axes aims with its right stick", () => {
  const pad = device([0, 0, -1, 0, 0, -1]);
  const reader = new GamepadReader(() => [pad]);
  expect(reader.read()).toEqual(IDLE);
  pad.axes = [1, 0, -1, 0, 1, -1];
  expect(reader.read()).toMatchObject({ move: { x: 1, y: 0 }, aim: { x: 0, y: 1 } });
});

test("a stick that was pushed when the pad appeared works once it has rested", () => {
  const pad = device([1, 0, 0, 0]);
  const reader = new GamepadReader(() => [pad]);
  reader.read();
  pad.axes[0] = 0;
  for (let frame = 0; frame < 60; frame++) reader.read();
  pad.axes[0] = -1;
  expect(reader.read().move).toEqual({ x: -1, y: 0 });
});

test("a switch that was on from the start is not a press", () => {
  const throttle = device([0, 0, 0, 0]);
  const reader = new GamepadReader(() => [throttle]);
  const pressed = [[7], [7], [], [7]].map((down) => {
    throttle.buttons = buttons(down);
    return reader.read().pressed;
  });
  expect(pressed).toEqual([[], [], [], ["Pad7"]]);
});

test("either of two standard pads plays", () => {
  const idle = device([0, Number.NaN, 0, 0], { mapping: "standard" });
  const held = device([0, 1, 0, 0], { mapping: "standard", index: 1, buttons: buttons([7]) });
  expect(new GamepadReader(() => [idle, held]).read()).toMatchObject({ move: { x: 0, y: 1 }, pressed: ["Pad7"] });
});

test("where a permissions policy forbids gamepads, the browser is asked only once", () => {
  const list = vi.fn(() => {
    throw new DOMException("Access to the feature is disallowed.", "SecurityError");
  });
  const reader = new GamepadReader(list);
  expect([reader.read(), reader.read()]).toEqual([IDLE, IDLE]);
  expect(list).toHaveBeenCalledOnce();
});
