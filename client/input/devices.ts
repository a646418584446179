import { length } from "../../shared/core/vector.ts";
import { type Controls, TOUCH_TAP } from "./controls.ts";
import { PadReader } from "./gamepad.ts";
import { MenuNavigation, topDialog } from "./menu-navigation.ts";

const TEXT_ENTRY = "input:not([type=radio], [type=checkbox], [type=range]), textarea, select";
const WORKS_A_CONTROL = /^(Space|Enter|NumpadEnter|Tab|Arrow.*)$/;
const MOUSE_BUTTONS = 5;

/** Feeds the browser's keyboard, mouse, touch and gamepad to the controls, or leaves them to the menus. */
export class Devices {
  /** True while a match is on screen. */
  playing = false;
  /** While set, the next gamepad button goes here and nowhere else: for rebinding. */
  capturePad: ((code: string) => void) | null = null;

  readonly #controls: Controls;
  readonly #pads = new PadReader();
  readonly #menus = new MenuNavigation();

  /** `surface` lies under the HUD: what presses on it is meant for the ship. */
  constructor(controls: Controls, surface: HTMLElement) {
    this.#controls = controls;
    this.#listenToKeys();
    this.#listenToMouse(surface);
    this.#listenToTouch(surface);
    // After each of these the page may never hear that a key came up.
    const letGo = (): void => controls.releaseAll();
    addEventListener("blur", letGo);
    document.addEventListener("visibilitychange", letGo);
    addEventListener("contextmenu", (event) => {
      const onText = event.target instanceof Element && event.target.matches(TEXT_ENTRY);
      if (this.#steering && !onText) event.preventDefault();
      else letGo();
    });
    addEventListener("focusin", ({ target }) => {
      if (target instanceof Element && target.matches(TEXT_ENTRY)) letGo();
    });
  }

  get #steering(): boolean {
    return this.playing && !topDialog();
  }

  /** Call once a frame. */
  poll(nowMs: number): void {
    // Over plain HTTP some browsers have no gamepads at all.
    const reading = this.#pads.read(navigator.getGamepads?.() ?? []);
    const [pressed] = reading.pressed;
    if (pressed || length(reading.move.x, reading.move.y) + length(reading.aim.x, reading.aim.y) > 0.3) {
      this.#controls.device.set("gamepad");
    }
    if (this.#steering) {
      this.#controls.takePad(reading);
      return;
    }
    this.#controls.releaseAll();
    if (!this.capturePad) this.#menus.update(reading, nowMs);
    else if (pressed) this.capturePad(pressed);
  }

  #listenToKeys(): void {
    const controls = this.#controls;
    addEventListener("keydown", (event) => {
      const focus = event.target instanceof Element && event.target !== document.body ? event.target : null;
      if (focus?.matches(TEXT_ENTRY)) return;
      controls.device.set("keyboard");
      if (!this.#steering || (focus && WORKS_A_CONTROL.test(event.code))) return;
      const isShortcut = (event.ctrlKey || event.metaKey || event.altKey) && !/^(Control|Alt)/.test(event.code);
      if (isShortcut) return;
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
      if (this.#steering) controls.press(`Mouse${event.button}`);
    });
    addEventListener("mouseup", (event) => controls.release(`Mouse${event.button}`));
    // A clicked button would keep the focus, and with it Space and the arrows.
    addEventListener("click", (event) => {
      if (event.detail === 0) return;
      setTimeout(() => {
        const focus = document.activeElement;
        if (this.#steering && focus instanceof HTMLElement && !focus.matches(TEXT_ENTRY)) focus.blur();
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
      if (event.pointerType === "mouse" || !this.#steering) return;
      // Or the browser would follow the touch with a mouse click.
      event.preventDefault();
      const stick = event.clientX < innerWidth / 2 ? controls.moveStick : controls.aimStick;
      if (stick.touch === null) stick.grab(event.pointerId, { x: event.clientX, y: event.clientY });
    });
    addEventListener("pointermove", (event) => {
      sticks.find((stick) => stick.touch === event.pointerId)?.drag({ x: event.clientX, y: event.clientY });
    });
    const lift = (event: PointerEvent): void => {
      const stick = sticks.find((each) => each.touch === event.pointerId);
      stick?.letGo();
      if (!stick || stick.dragged || event.type === "pointercancel") return;
      controls.pointer = stick.thumb;
      controls.press(TOUCH_TAP);
      controls.release(TOUCH_TAP);
    };
    addEventListener("pointerup", lift);
    // Browsers make no click of a second finger, and a thumb is nearly always on a stick.
    addEventListener("pointerup", ({ pointerType, isPrimary, target, clientX, clientY }) => {
      if (pointerType !== "touch" || isPrimary || !(target instanceof Element)) return;
      const button = target.closest("button");
      if (button?.contains(document.elementFromPoint(clientX, clientY))) button.click();
    });
    addEventListener("pointercancel", lift);
  }
}
