import { length, type Vec } from "../../shared/core/vector.ts";
import type { GamepadState } from "./gamepad.ts";

const FOCUSABLE = "button:enabled, input:enabled, select:enabled, a[href]";
const REPEAT_MS = 220;
const DIRECTIONS: Record<string, Vec> = {
  Pad12: { x: 0, y: -1 },
  Pad13: { x: 0, y: 1 },
  Pad14: { x: -1, y: 0 },
  Pad15: { x: 1, y: 0 },
};

export function topDialog(): HTMLDialogElement | undefined {
  return [...document.querySelectorAll<HTMLDialogElement>("dialog[open]")].at(-1);
}

/** The distance to `to` in a direction, plus a penalty for sideways offset. Infinite if it is not in that direction. */
function focusCost(from: DOMRect, to: DOMRect, direction: Vec): number {
  const dx = to.x + to.width / 2 - from.x - from.width / 2;
  const dy = to.y + to.height / 2 - from.y - from.height / 2;
  const gapX = Math.max(to.left - from.right, from.left - to.right);
  const gapY = Math.max(to.top - from.bottom, from.top - to.bottom);
  const [gap, sideGap, centreOffset] = direction.x === 0 ? [gapY, gapX, dx] : [gapX, gapY, dy];
  if (dx * direction.x + dy * direction.y <= 0 || gap < -4) return Number.POSITIVE_INFINITY;
  return gap + 3 * Math.max(0, sideGap) + Math.abs(centreOffset) / 100;
}

function moveFocus(direction: Vec): void {
  const current = document.activeElement;
  if (current instanceof HTMLInputElement && current.type === "range" && direction.x !== 0) {
    current.stepUp(direction.x);
    current.dispatchEvent(new Event("input", { bubbles: true }));
    return;
  }
  const controls = [...(topDialog() ?? document).querySelectorAll<HTMLElement>(FOCUSABLE)].filter(
    (control) => control.getClientRects().length > 0,
  );
  if (!controls.some((control) => control === current)) {
    (controls.find((control) => control.matches(".primary")) ?? controls[0])?.focus();
    return;
  }
  const from = (current as HTMLElement).getBoundingClientRect();
  const [nearest] = controls
    .map((control) => ({ control, cost: focusCost(from, control.getBoundingClientRect(), direction) }))
    .filter(({ cost }) => Number.isFinite(cost))
    .sort((a, b) => a.cost - b.cost);
  nearest?.control.focus();
}

function activate(): void {
  const current = document.activeElement;
  if (current instanceof HTMLSelectElement) {
    // A script cannot operate a native drop-down, so the button cycles through its options.
    current.selectedIndex = (current.selectedIndex + 1) % current.length;
    current.dispatchEvent(new Event("change", { bubbles: true }));
  } else if (current instanceof HTMLInputElement && current.type === "text") current.form?.requestSubmit();
  else if (current instanceof HTMLElement && current.matches(FOCUSABLE)) current.click();
  else moveFocus({ x: 0, y: 1 });
}

function pressBack(): void {
  const dialog = topDialog();
  if (dialog) dialog.dispatchEvent(new Event("cancel", { cancelable: true }));
  else document.querySelector<HTMLElement>("[data-back]")?.click();
}

/** Gamepad navigation for every menu: the left stick or D-pad moves the focus, A activates and B goes back. */
export class MenuNavigation {
  #repeatAt = 0;

  update({ move, pressed }: GamepadState, nowMs: number): void {
    for (const code of pressed) {
      const direction = DIRECTIONS[code];
      if (direction) moveFocus(direction);
      else if (code === "Pad0") activate();
      else if (code === "Pad1" || (code === "Pad9" && topDialog())) pressBack();
    }
    if (length(move.x, move.y) < 0.5) this.#repeatAt = 0;
    else if (nowMs >= this.#repeatAt) {
      this.#repeatAt = nowMs + REPEAT_MS;
      moveFocus(Math.abs(move.x) > Math.abs(move.y) ? { x: Math.sign(move.x), y: 0 } : { x: 0, y: Math.sign(move.y) });
    }
  }
}
