/**
 * An action's main key, its spare key and its gamepad button, each "" when unbound. Keys are `KeyboardEvent.code`s,
 * which name positions rather than letters. Mouse and gamepad buttons are `Mouse0` and `Pad0` upward.
 */
export type Binding = readonly [string, string, string];
export type Column = 0 | 1 | 2;
export const GAMEPAD_COLUMN = 2;

/** Each is named by the line `action.NAME`. */
const ACTIONS = {
  up: ["KeyW", "ArrowUp", ""],
  left: ["KeyA", "ArrowLeft", ""],
  down: ["KeyS", "ArrowDown", ""],
  right: ["KeyD", "ArrowRight", ""],
  fire: ["Mouse0", "KeyF", "Pad7"],
  boost: ["Space", "Mouse2", "Pad6"],
  slot1: ["Digit1", "", "Pad14"],
  slot2: ["Digit2", "", "Pad12"],
  slot3: ["Digit3", "", "Pad15"],
  slot4: ["Digit4", "", ""],
  slot5: ["Digit5", "", ""],
  nextTurret: ["KeyQ", "", "Pad5"],
  upgrade: ["KeyE", "", "Pad0"],
  sell: ["KeyX", "", "Pad2"],
  reroll: ["KeyR", "", "Pad13"],
  callWave: ["KeyG", "", "Pad3"],
  scores: ["Tab", "", "Pad8"],
  chat: ["Enter", "KeyT", ""],
  teamChat: ["KeyY", "", ""],
  teamPing: ["KeyV", "Mouse1", "Pad4"],
} as const satisfies Record<string, Binding>;

export type Action = keyof typeof ACTIONS;
export type Bindings = Record<Action, Binding>;

export const ACTION_NAMES = Object.keys(ACTIONS) as Action[];
export const SLOTS: readonly Action[] = ["slot1", "slot2", "slot3", "slot4", "slot5"];

/** These cannot be rebound, so that no set of bindings can lock a player out of the menu. */
export const MENU_CODES: readonly string[] = ["Escape", "Pad9"];
export const CANCEL_CODES: readonly string[] = ["Escape", "Mouse2", "Pad1"];

export function bindingsFrom(bindingOf: (action: Action) => Binding): Bindings {
  return Object.fromEntries(ACTION_NAMES.map((action) => [action, bindingOf(action)])) as Bindings;
}

export const DEFAULT_BINDINGS: Bindings = bindingsFrom((action) => ACTIONS[action]);

export function actionOf(bindings: Bindings, code: string): Action | undefined {
  return code === "" ? undefined : ACTION_NAMES.find((action) => bindings[action].includes(code));
}

/** If another action has the code, the two swap, so that no key is bound to two actions. */
export function rebind(bindings: Bindings, action: Action, column: Column, code: string): Bindings {
  const replaced = bindings[action][column];
  return bindingsFrom((each) => {
    const at = (index: Column): string => {
      if (each === action && index === column) return code;
      return code !== "" && bindings[each][index] === code ? replaced : bindings[each][index];
    };
    return [at(0), at(1), at(2)];
  });
}
