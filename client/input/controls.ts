import { angleTo, clamp, type Vec } from "../../shared/core/vector.ts";
import { type Intent, idle } from "../../shared/sim/world/input.ts";
import { Store } from "../store/store.ts";
import { type Action, actionOf, type Bindings, MENU_CODES } from "./bindings.ts";
import { ButtonState } from "./button-state.ts";
import type { GamepadState } from "./gamepad.ts";
import { VirtualJoystick } from "./virtual-joystick.ts";

export type Device = "keyboard" | "gamepad" | "touch";

export interface Press {
  code: string;
  action: Action | undefined;
}

/** Returns true to consume the press, which then reaches neither older listeners nor the ship. */
export type PressListener = (press: Press) => boolean;

/** The touch screen's boost button, and a brief touch on the arena. */
export const TOUCH_BOOST = "TouchBoost";
export const TOUCH_TAP = "TouchTap";

const SHIP_ACTIONS: readonly (Action | undefined)[] = ["up", "down", "left", "right", "fire", "boost"];
const CENTRED: Vec = { x: 0, y: 0 };

function isDeflected(stick: Vec): boolean {
  return stick.x !== 0 || stick.y !== 0;
}

/** Combines all devices into one Intent per frame, and passes key and button presses to listeners. */
export class Controls {
  /** The device used last. Prompts show its buttons. */
  readonly device: Store<Device>;
  readonly moveStick = new VirtualJoystick();
  readonly aimStick = new VirtualJoystick();
  /** Where the mouse is or the last tap was, in CSS pixels. Null until there has been one. */
  pointer: Vec | null = null;
  /** Set while a turret is being placed, when aiming must not shoot. */
  suppressFire = false;

  readonly #bindings: () => Bindings;
  readonly #buttons = new ButtonState();
  #listeners: PressListener[] = [];
  #pad = { move: CENTRED, aim: CENTRED };
  #aim = 0;

  constructor(bindings: () => Bindings, device: Device) {
    this.#bindings = bindings;
    this.device = new Store(device);
  }

  get bindings(): Bindings {
    return this.#bindings();
  }

  /** The newest listener is called first. Returns a function that unsubscribes. */
  onPress(listener: PressListener): () => void {
    this.#listeners = [listener, ...this.#listeners];
    return () => {
      this.#listeners = this.#listeners.filter((each) => each !== listener);
    };
  }

  /** Returns whether the game handled the press, in which case the browser's default action should be prevented. */
  press(code: string): boolean {
    const action = actionOf(this.#bindings(), code);
    const consumed = this.#listeners.some((listener) => listener({ code, action }));
    if (!consumed) this.#buttons.press(code);
    return consumed || SHIP_ACTIONS.includes(action);
  }

  /** Escape cancels turret placement first, and opens the menu only otherwise. */
  opensMenu(code: string): boolean {
    return MENU_CODES.includes(code) && !(code === "Escape" && this.suppressFire);
  }

  /** Handles key auto-repeat. A key held while a menu closes moves the ship again, but is not a new press. */
  repeat(code: string): boolean {
    const action = actionOf(this.#bindings(), code);
    if (SHIP_ACTIONS.includes(action) && action !== "fire") this.#buttons.press(code);
    return action !== undefined;
  }

  release(code: string): void {
    this.#buttons.release(code);
  }

  releaseAll(): void {
    this.#buttons.releaseAll();
    this.moveStick.release();
    this.aimStick.release();
    this.#pad = { move: CENTRED, aim: CENTRED };
  }

  applyGamepad(state: GamepadState): void {
    this.#pad = state;
    for (const code of state.pressed) this.press(code);
    for (const code of state.released) this.release(code);
  }

  /** `ship` is where the player's ship is on screen, in CSS pixels. */
  intent(ship: Vec | null): Intent {
    const codes = this.#buttons.read();
    if (!ship) return idle(this.#aim);
    const bindings = this.#bindings();
    const down = (action: Action): number => Number(bindings[action].some((code) => codes.has(code)));
    const thumb = this.moveStick.deflection;
    const move = {
      x: clamp(down("right") - down("left") + this.#pad.move.x + thumb.x, -1, 1),
      y: clamp(down("down") - down("up") + this.#pad.move.y + thumb.y, -1, 1),
    };
    const firing = down("fire") > 0 || isDeflected(this.aimStick.deflection);
    this.#updateAim(ship, move, firing);
    return {
      moveX: move.x,
      moveY: move.y,
      aim: this.#aim,
      fire: firing && !this.suppressFire,
      boost: down("boost") > 0 || codes.has(TOUCH_BOOST),
    };
  }

  /** Without aim input, the ship faces its direction of movement, except that it keeps its aim while firing. */
  #updateAim(ship: Vec, move: Vec, firing: boolean): void {
    const stick = [this.aimStick.deflection, this.#pad.aim].find(isDeflected);
    if (stick) this.#aim = angleTo(CENTRED, stick);
    else if (this.device.value === "keyboard" && this.pointer) this.#aim = angleTo(ship, this.pointer);
    else if (isDeflected(move) && !firing) this.#aim = angleTo(CENTRED, move);
  }
}
