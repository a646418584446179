/**
 * An action's main key, its spare key and its gamepad button, each "" when unbound. Keys are `KeyboardEvent.code`s,
 * which name positions rather than letters. Mouse and gamepad buttons are `Mouse0` and `Pad0` upward.
 */
export type Binding = readonly [string, string, string];
export type Column = 0 | 1 | 2;
export const GAMEPAD_COLUMN = 2;

export const ACTIONS = {
  up: { label: "Move up", binding: ["KeyW", "ArrowUp", ""] },
  left: { label: "Move left", binding: ["KeyA", "ArrowLeft", ""] },
  down: { label: "Move down", binding: ["KeyS", "ArrowDown", ""] },
  right: { label: "Move right", binding: ["KeyD", "ArrowRight", ""] },
  fire: { label: "Fire or build", binding: ["Mouse0", "KeyF", "Pad7"] },
  boost: { label: "Boost", binding: ["Space", "Mouse2", "Pad6"] },
  slot1: { label: "Part or turret 1", binding: ["Digit1", "", "Pad14"] },
  slot2: { label: "Part or turret 2", binding: ["Digit2", "", "Pad12"] },
  slot3: { label: "Part or turret 3", binding: ["Digit3", "", "Pad15"] },
  slot4: { label: "Turret 4", binding: ["Digit4", "", ""] },
  slot5: { label: "Turret 5", binding: ["Digit5", "", ""] },
  nextTurret: { label: "Next turret", binding: ["KeyQ", "", "Pad5"] },
  upgrade: { label: "Upgrade turret", binding: ["KeyE", "", "Pad0"] },
  sell: { label: "Sell turret", binding: ["KeyX", "", "Pad2"] },
  reroll: { label: "Reroll parts", binding: ["KeyR", "", "Pad13"] },
  callWave: { label: "Call the wave", binding: ["KeyG", "", "Pad3"] },
  scores: { label: "Scoreboard", binding: ["Tab", "", "Pad8"] },
  chat: { label: "Chat", binding: ["Enter", "KeyT", ""] },
} as const satisfies Record<string, { label: string; binding: Binding }>;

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

export const DEFAULT_BINDINGS: Bindings = bindingsFrom((action) => ACTIONS[action].binding);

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
