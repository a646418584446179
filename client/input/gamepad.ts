import { length, type Vec } from "../../shared/core/vector.ts";

const DEAD_ZONE = 0.22;

export interface GamepadState {
  move: Vec;
  aim: Vec;
  /** The buttons that went down and came up since the last reading. */
  pressed: string[];
  released: string[];
}

/** A worn stick rests off centre. The output is rescaled to start at zero, so that slow movement is possible. */
function applyDeadZone(x = 0, y = 0): Vec {
  const magnitude = length(x, y);
  if (magnitude < DEAD_ZONE) return { x: 0, y: 0 };
  const scale = Math.min(1, (magnitude - DEAD_ZONE) / (1 - DEAD_ZONE)) / magnitude;
  return { x: x * scale, y: y * scale };
}

/** Gamepads have no events for their buttons, so they are compared from one frame to the next. */
export class GamepadReader {
  #down: string[] = [];

  read(pads: readonly (Gamepad | null)[]): GamepadState {
    // Headsets and pedals are listed as gamepads too, so one with the standard layout is preferred.
    const pad = pads.find((each) => each?.mapping === "standard") ?? pads.find((each) => (each?.axes.length ?? 0) >= 4);
    const before = this.#down;
    const down = pad?.buttons.flatMap((button, index) => (button.pressed ? [`Pad${index}`] : [])) ?? [];
    this.#down = down;
    return {
      move: applyDeadZone(pad?.axes[0], pad?.axes[1]),
      aim: applyDeadZone(pad?.axes[2], pad?.axes[3]),
      pressed: down.filter((code) => !before.includes(code)),
      released: before.filter((code) => !down.includes(code)),
    };
  }
}
