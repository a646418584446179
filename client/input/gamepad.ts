import { length, type Vec } from "../../shared/core/vector.ts";

const DEAD_ZONE = 0.22;
/** A device with an unknown layout needs this many axes, and as many buttons. Pedals and headsets have fewer. */
const MIN_CONTROLS = 4;
/** A pedal passes through the centre, but only a stick stays there for this many frames. */
const RESTING_FRAMES = 60;

export interface GamepadState {
  move: Vec;
  aim: Vec;
  /** The buttons that went down and came up since the last reading. */
  pressed: string[];
  released: string[];
}

interface Reading {
  axes: readonly number[];
  buttons: readonly boolean[];
}

/** Over plain HTTP some browsers have no gamepads at all. */
function browserGamepads(): (Gamepad | null)[] {
  return [...(navigator.getGamepads?.() ?? [])];
}

function readingOf({ axes, buttons }: Gamepad): Reading {
  return { axes, buttons: buttons.map(({ pressed }) => pressed) };
}

/** A worn stick rests off centre. The output is rescaled to start at zero, so that slow movement is possible. */
function applyDeadZone(x = 0, y = 0): Vec {
  const magnitude = length(x, y);
  if (!(magnitude >= DEAD_ZONE)) return { x: 0, y: 0 };
  const scale = Math.min(1, (magnitude - DEAD_ZONE) / (1 - DEAD_ZONE)) / magnitude;
  return { x: x * scale, y: y * scale };
}

/** For a device with an unknown layout: leaves out pedals, triggers and switches, which are not at zero when at rest. */
class Calibration {
  /** For each axis, how many more frames it must stay centred to count as a stick. */
  readonly #framesLeft: number[];
  readonly #neverReleased: boolean[];

  constructor({ axes, buttons }: Reading) {
    this.#framesLeft = axes.map((value) => (Math.abs(value) < DEAD_ZONE ? 0 : RESTING_FRAMES));
    this.#neverReleased = [...buttons];
  }

  apply({ axes, buttons }: Reading): Reading {
    for (const [index, value] of axes.entries()) {
      const left = this.#framesLeft[index] ?? 0;
      if (left > 0) this.#framesLeft[index] = Math.abs(value) < DEAD_ZONE ? left - 1 : RESTING_FRAMES;
    }
    for (const [index, pressed] of buttons.entries()) this.#neverReleased[index] &&= pressed;
    // The first two axes are always the left stick. A trigger may be listed between it and the right stick.
    const isStick = (index: number): boolean => this.#framesLeft[index] === 0;
    return {
      axes: axes.flatMap((value, index) => (isStick(index) ? [value] : index < 2 ? [0] : [])),
      buttons: buttons.map((pressed, index) => pressed && !this.#neverReleased[index]),
    };
  }
}

/** Reads all gamepads as one. They have no events for their buttons, so each frame is compared with the last. */
export class GamepadReader {
  readonly #list: () => readonly (Gamepad | null)[];
  #forbidden = false;
  #down: string[] = [];
  #calibrations = new Map<string, Calibration>();

  constructor(list: () => readonly (Gamepad | null)[] = browserGamepads) {
    this.#list = list;
  }

  read(): GamepadState {
    const readings = this.#readings();
    const before = this.#down;
    const codes = readings.flatMap(({ buttons }) =>
      buttons.flatMap((pressed, index) => (pressed ? [`Pad${index}`] : [])),
    );
    const down = [...new Set(codes)];
    this.#down = down;
    const stick = (first: number): Vec =>
      readings
        .map(({ axes }) => applyDeadZone(axes[first], axes[first + 1]))
        .find(({ x, y }) => x !== 0 || y !== 0) ?? { x: 0, y: 0 };
    return {
      move: stick(0),
      aim: stick(2),
      pressed: down.filter((code) => !before.includes(code)),
      released: before.filter((code) => !down.includes(code)),
    };
  }

  #readings(): Reading[] {
    const pads = this.#connected();
    const standard = pads.filter(({ mapping }) => mapping === "standard");
    if (standard.length > 0) return standard.map(readingOf);
    const known = this.#calibrations;
    this.#calibrations = new Map();
    return pads
      .filter(({ axes, buttons }) => Math.min(axes.length, buttons.length) >= MIN_CONTROLS)
      .map((pad) => {
        const [key, reading] = [`${pad.index} ${pad.id}`, readingOf(pad)];
        const calibration = known.get(key) ?? new Calibration(reading);
        this.#calibrations.set(key, calibration);
        return calibration.apply(reading);
      });
  }

  #connected(): Gamepad[] {
    try {
      return this.#forbidden ? [] : this.#list().filter((pad) => pad !== null);
    } catch {
      // A permissions policy forbids gamepads. It can't change while the page is open.
      this.#forbidden = true;
      return [];
    }
  }
}
