import { length } from "../../shared/core/vector.ts";
import { actionOf } from "./bindings.ts";
import { type Controls, TOUCH_TAP } from "./controls.ts";
import { GamepadReader } from "./gamepad.ts";
import { MenuNavigation, topDialog } from "./menu-navigation.ts";
import { preventZoom, resetZoom } from "./page-zoom.ts";
import { isBrowserShortcut } from "./shortcuts.ts";

const TEXT_ENTRY = "input:not([type=radio], [type=checkbox], [type=range]), textarea, select";
const FORM_CONTROL_KEYS = /^(Space|Enter|NumpadEnter|Tab|Arrow.*)$/;
const MOUSE_BUTTONS = 5;
/** Back and Forward. */
const SIDE_BUTTONS = [3, 4];

/** Routes keyboard, mouse, touch and gamepad events to the controls during a match, and to the menus otherwise. */
export class DeviceListener {
  /** True while a match is on screen. */
  playing = false;
  /** Whether a gamepad's button went down, or a stick was held, in the last frame. */
  gamepadInUse = false;
  /** While set, the next gamepad button goes here and nowhere else: for rebinding. */
  captureGamepad: ((code: string) => void) | null = null;

  readonly #controls: Controls;
  readonly #pads = new GamepadReader();
  readonly #menuNavigation = new MenuNavigation();
  #wasControllingShip = false;

  /** `surface` is the element under the HUD. Presses on it control the ship. */
  constructor(controls: Controls, surface: HTMLElement) {
    this.#controls = controls;
    this.#listenToKeys();
    this.#listenToMouse(surface);
    this.#listenToTouch(surface);
    preventZoom(() => this.#controllingShip);
    // After any of these events the page may never receive the keyup.
    const releaseAll = (): void => controls.releaseAll();
    addEventListener("blur", releaseAll);
    document.addEventListener("visibilitychange", releaseAll);
    addEventListener("contextmenu", (event) => {
      const onText = event.target instanceof Element && event.target.matches(TEXT_ENTRY);
      if (this.#controllingShip && !onText) event.preventDefault();
      else releaseAll();
    });
    addEventListener("focusin", ({ target }) => {
      if (target instanceof Element && target.matches(TEXT_ENTRY)) releaseAll();
    });
  }

  get #controllingShip(): boolean {
    return this.playing && !topDialog();
  }

  /** Call once a frame. Returns whether a gamepad's button went down. */
  poll(nowMs: number): boolean {
    const state = this.#pads.read();
    const [pressed] = state.pressed;
    this.gamepadInUse = Boolean(pressed) || length(state.move.x, state.move.y) + length(state.aim.x, state.aim.y) > 0.3;
    if (this.gamepadInUse) this.#controls.device.set("gamepad");
    const controllingShip = this.#controllingShip;
    if (controllingShip && !this.#wasControllingShip) resetZoom();
    this.#wasControllingShip = controllingShip;
    if (controllingShip) this.#controls.applyGamepad(state);
    else {
      this.#controls.releaseAll();
      if (!this.captureGamepad) this.#menuNavigation.update(state, nowMs);
      else if (pressed) this.captureGamepad(pressed);
    }
    return pressed !== undefined;
  }

  #listenToKeys(): void {
    const controls = this.#controls;
    addEventListener("keydown", (event) => {
      const focus = event.target instanceof Element && event.target !== document.body ? event.target : null;
      if (focus?.matches(TEXT_ENTRY)) return;
      controls.device.set("keyboard");
      if (!this.#controllingShip || (focus && FORM_CONTROL_KEYS.test(event.code))) return;
      if (isBrowserShortcut(event, controls.bindings)) return;
      if (event.repeat ? controls.repeat(event.code) : controls.press(event.code)) event.preventDefault();
    });
    addEventListener("keyup", (event) => {
      // macOS reports no release of a key that came up while Command was down.
      if (event.key === "Meta") controls.releaseAll();
      controls.release(event.code);
    });
  }

  #listenToMouse(surface: HTMLElement): void {
    const controls = this.#controls;
    const trackPointer = (event: PointerEvent): void => {
      if (event.pointerType !== "mouse") return;
      controls.pointer = { x: event.clientX, y: event.clientY };
      if (event.type === "pointerdown" || event.movementX !== 0 || event.movementY !== 0)
        controls.device.set("keyboard");
      if (event.buttons === 0)
        for (let button = 0; button < MOUSE_BUTTONS; button++) controls.release(`Mouse${button}`);
    };
    addEventListener("pointermove", trackPointer);
    addEventListener("pointerdown", trackPointer);
    // Pointer events report only the first of several buttons held together.
    surface.addEventListener("mousedown", (event) => {
      if (this.#controllingShip) controls.press(`Mouse${event.button}`);
    });
    addEventListener("mouseup", (event) => {
      const code = `Mouse${event.button}`;
      controls.release(code);
      // The browser would go back or forward. A bound button may still be in use just after a match ends.
      const inUse = this.playing || topDialog() || actionOf(controls.bindings, code);
      if (SIDE_BUTTONS.includes(event.button) && inUse) event.preventDefault();
    });
    // Blur a clicked button, or it would keep the focus and receive Space and the arrow keys.
    addEventListener("click", (event) => {
      if (event.detail === 0) return;
      setTimeout(() => {
        const focus = document.activeElement;
        if (this.#controllingShip && focus instanceof HTMLElement && !focus.matches(TEXT_ENTRY)) focus.blur();
      });
    });
  }

  #listenToTouch(surface: HTMLElement): void {
    const controls = this.#controls;
    const sticks = [controls.moveStick, controls.aimStick];
    addEventListener("pointerdown", (event) => {
      if (event.pointerType !== "mouse") controls.device.set("touch");
    });
    surface.addEventListener("pointerdown", (event) => {
      if (event.pointerType === "mouse" || !this.#controllingShip) return;
      // Stops the browser from emulating a mouse click after the touch.
      event.preventDefault();
      const stick = event.clientX < innerWidth / 2 ? controls.moveStick : controls.aimStick;
      if (stick.pointerId === null) stick.start(event.pointerId, { x: event.clientX, y: event.clientY });
    });
    addEventListener("pointermove", (event) => {
      sticks.find((stick) => stick.pointerId === event.pointerId)?.drag({ x: event.clientX, y: event.clientY });
    });
    const onTouchEnd = (event: PointerEvent): void => {
      const stick = sticks.find((each) => each.pointerId === event.pointerId);
      stick?.release();
      if (!stick || stick.dragged || event.type === "pointercancel") return;
      controls.pointer = stick.thumb;
      controls.press(TOUCH_TAP);
      controls.release(TOUCH_TAP);
    };
    addEventListener("pointerup", onTouchEnd);
    // Browsers fire no click for a second finger, and the first finger is usually on a joystick.
    addEventListener("pointerup", ({ pointerType, isPrimary, target, clientX, clientY }) => {
      if (pointerType !== "touch" || isPrimary || !(target instanceof Element)) return;
      const button = target.closest("button");
      if (button?.contains(document.elementFromPoint(clientX, clientY))) button.click();
    });
    addEventListener("pointercancel", onTouchEnd);
  }
}
