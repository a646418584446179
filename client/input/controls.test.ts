import { expect, test } from "vitest";
import { DEFAULT_BINDINGS, rebind } from "./bindings.ts";
import { Controls } from "./controls.ts";
import { GamepadReader } from "./gamepad.ts";
import { keyName } from "./key-names.ts";
import { withKeySeen } from "./keyboard-layout.ts";

const SHIP = { x: 100, y: 100 };
const controlsWith = (bindings = DEFAULT_BINDINGS, device = "keyboard") => new Controls(() => bindings, device);
const pad = (axes, down = []) => ({
  mapping: "standard",
  axes,
  buttons: Array.from({ length: 16 }, (_, index) => ({ pressed: down.includes(index) })),
});

test("a press and release between two frames counts for one frame", () => {
  const controls = controlsWith();
  controls.press("Mouse0");
  controls.release("Mouse0");
  const firing = [1, 2].map(() => controls.intent(SHIP).fire);
  expect(firing).toEqual([true, false]);
});

test("a direction stays active while either of its keys is down", () => {
  const controls = controlsWith();
  controls.press("KeyD");
  controls.press("ArrowRight");
  expect(controls.intent(SHIP).moveX).toBe(1);
  controls.release("KeyD");
  expect(controls.intent(SHIP).moveX).toBe(1);
});

test("aim follows the pointer when the ship moves under it", () => {
  const controls = controlsWith();
  controls.pointer = { x: 200, y: 100 };
  expect(controls.intent(SHIP).aim).toBe(0);
  expect(controls.intent({ x: 200, y: 0 }).aim).toBeCloseTo(Math.PI / 2);
});

test("releaseAll releases both keys and virtual joysticks", () => {
  const controls = controlsWith();
  controls.press("KeyW");
  controls.aimStick.start(1, { x: 0, y: 0 });
  controls.aimStick.drag({ x: 40, y: 0 });
  expect(controls.intent(SHIP)).toMatchObject({ moveY: -1, fire: true });
  controls.releaseAll();
  expect(controls.intent(SHIP)).toMatchObject({ moveY: 0, fire: false });
});

test("a press that a listener consumes does not reach the ship", () => {
  const controls = controlsWith();
  const stop = controls.onPress(({ action }) => action === "fire");
  controls.press("Mouse0");
  expect(controls.intent(SHIP).fire).toBe(false);
  stop();
  controls.press("Mouse0");
  expect(controls.intent(SHIP).fire).toBe(true);
});

test("a virtual joystick reverses quickly after a long drag", () => {
  const { moveStick } = controlsWith();
  moveStick.start(1, { x: 0, y: 0 });
  moveStick.drag({ x: 300, y: 0 });
  expect(moveStick.deflection.x).toBeCloseTo(1);
  moveStick.drag({ x: 230, y: 0 });
  expect(moveStick.deflection.x).toBeLessThan(0);
});

test("a gamepad ignores drift, keeps its aim when centred, and releases its buttons when unplugged", () => {
  const controls = controlsWith(DEFAULT_BINDINGS, "gamepad");
  let connected = [];
  const reader = new GamepadReader(() => connected);
  const frame = (pads) => {
    connected = pads;
    controls.applyGamepad(reader.read());
    return controls.intent(SHIP);
  };
  expect(frame([null, pad([0.1, -0.1, 0, 1], [7])])).toMatchObject({ moveX: 0, aim: Math.PI / 2, fire: true });
  expect(frame([null, pad([1, 0, 0, 0], [7])])).toMatchObject({ moveX: 1, aim: Math.PI / 2, fire: true });
  expect(frame([null, null])).toMatchObject({ moveX: 0, fire: false });
});

test("binding a key that is in use swaps the two", () => {
  const bindings = rebind(DEFAULT_BINDINGS, "boost", 0, "KeyW");
  expect([bindings.boost[0], bindings.up[0]]).toEqual(["KeyW", "Space"]);
  const controls = controlsWith(bindings);
  controls.press("KeyW");
  expect(controls.intent(SHIP)).toMatchObject({ boost: true, moveY: 0 });
});

test("one AZERTY letter is enough to prompt with Z Q S D, and its digits stay digits", () => {
  const keyLabels = withKeySeen(withKeySeen(new Map(), "KeyQ", "a"), "Digit2", "é");
  const names = ["KeyW", "KeyA", "KeyS", "KeyD", "Digit2", "ShiftLeft", "Pad7"].map((code) => keyName(code, keyLabels));
  expect(names).toEqual(["Z", "Q", "S", "D", "2", "Shift Left", "RT"]);
});
