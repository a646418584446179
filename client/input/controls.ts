import { angleTo, clamp, type Vec } from "../../shared/core/vector.ts";
import { type Intent, idle } from "../../shared/sim/world/input.ts";
import { Store } from "../settings/store.ts";
import { type Action, actionOf, type Bindings } from "./bindings.ts";
import { Buttons } from "./buttons.ts";
import type { PadReading } from "./gamepad.ts";
import { ThumbStick } from "./thumb-stick.ts";

export type Device = "keyboard" | "gamepad" | "touch";

export interface Press {
  code: string;
  action: Action | undefined;
}

/** Returns true to take the press, which then reaches neither older listeners nor the ship. */
export type PressListener = (press: Press) => boolean;

/** The touch screen's boost button, and a brief touch on the arena. */
export const TOUCH_BOOST = "TouchBoost";
export const TOUCH_TAP = "TouchTap";

const STEERING: readonly (Action | undefined)[] = ["up", "down", "left", "right", "fire", "boost"];
const CENTRED: Vec = { x: 0, y: 0 };

function isTilted(stick: Vec): boolean {
  return stick.x !== 0 || stick.y !== 0;
}

/** Gathers every device into one Intent a frame, and hands the other presses to whoever is listening. */
export class Controls {
  /** The device used last, which prompts are written for. */
  readonly device: Store<Device>;
  readonly moveStick = new ThumbStick();
  readonly aimStick = new ThumbStick();
  /** Where the mouse is or the last tap was, in CSS pixels. Null until there has been one. */
  pointer: Vec | null = null;
  /** Set while a turret is being placed, when aiming must not shoot. */
  holdFire = false;

  readonly #bindings: () => Bindings;
  readonly #buttons = new Buttons();
  #listeners: PressListener[] = [];
  #pad = { move: CENTRED, aim: CENTRED };
  #aim = 0;

  constructor(bindings: () => Bindings, device: Device) {
    this.#bindings = bindings;
    this.device = new Store(device);
  }

  /** The newest listener is asked first. Returns the way to stop listening. */
  onPress(listener: PressListener): () => void {
    this.#listeners = [listener, ...this.#listeners];
    return () => {
      this.#listeners = this.#listeners.filter((each) => each !== listener);
    };
  }

  /** Returns whether the game had a use for it, in which case the browser should not act on it too. */
  press(code: string): boolean {
    const action = actionOf(this.#bindings(), code);
    const taken = this.#listeners.some((listener) => listener({ code, action }));
    if (!taken) this.#buttons.press(code);
    return taken || STEERING.includes(action);
  }

  /** A key that is repeating: it steers again after a menu has closed, but is not a new press. */
  repeat(code: string): boolean {
    const action = actionOf(this.#bindings(), code);
    if (STEERING.includes(action) && action !== "fire") this.#buttons.press(code);
    return action !== undefined;
  }

  release(code: string): void {
    this.#buttons.release(code);
  }

  releaseAll(): void {
    this.#buttons.releaseAll();
    this.moveStick.letGo();
    this.aimStick.letGo();
    this.#pad = { move: CENTRED, aim: CENTRED };
  }

  takePad(reading: PadReading): void {
    this.#pad = reading;
    for (const code of reading.pressed) this.press(code);
    for (const code of reading.released) this.release(code);
  }

  /** `ship` is where the player's ship is on screen, in CSS pixels. */
  intent(ship: Vec | null): Intent {
    const codes = this.#buttons.read();
    if (!ship) return idle(this.#aim);
    const bindings = this.#bindings();
    const down = (action: Action): number => Number(bindings[action].some((code) => codes.has(code)));
    const thumb = this.moveStick.tilt;
    const move = {
      x: clamp(down("right") - down("left") + this.#pad.move.x + thumb.x, -1, 1),
      y: clamp(down("down") - down("up") + this.#pad.move.y + thumb.y, -1, 1),
    };
    const firing = down("fire") > 0 || isTilted(this.aimStick.tilt);
    this.#turn(ship, move, firing);
    return {
      moveX: move.x,
      moveY: move.y,
      aim: this.#aim,
      fire: firing && !this.holdFire,
      boost: down("boost") > 0 || codes.has(TOUCH_BOOST),
    };
  }

  /** With nothing aiming it, a ship faces the way that it flies, and holds its aim while it fires. */
  #turn(ship: Vec, move: Vec, firing: boolean): void {
    const stick = [this.aimStick.tilt, this.#pad.aim].find(isTilted);
    if (stick) this.#aim = angleTo(CENTRED, stick);
    else if (this.device.value === "keyboard" && this.pointer) this.#aim = angleTo(ship, this.pointer);
    else if (isTilted(move) && !firing) this.#aim = angleTo(CENTRED, move);
  }
}
