import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { LocalMatch } from "../../match/local-match.ts";
import type { Stage } from "../../stage/stage.ts";
import { usePress } from "../../ui/hooks/use-view.ts";
import { Choice } from "../../ui/kit/choice.tsx";

const SPEEDS = [
  { value: 1, label: "Full" },
  { value: 0.2, label: "Slow" },
  { value: 0, label: "Paused" },
];

/** Keys of their own let the hand on the mouse go on firing. They give way to anything that the player has bound. */
const PACE_KEYS = { speed: "KeyP", step: "KeyN" };

export function Pace({ stage, source }: { stage: Stage; source: LocalMatch }): VNode {
  const [speed, setSpeed] = useState(source.speed);
  function change(value: number): void {
    source.speed = value;
    setSpeed(value);
  }
  function step(): void {
    change(0);
    source.stepOnce();
  }
  usePress(stage, ({ code, action }) => {
    if (action !== undefined) return false;
    if (code === PACE_KEYS.step) step();
    else if (code === PACE_KEYS.speed) change((SPEEDS.find(({ value }) => value < source.speed) ?? { value: 1 }).value);
    else return false;
    return true;
  });
  return (
    <div class="pace">
      <kbd title="Changes the speed">P</kbd>
      <Choice label="Speed" options={SPEEDS} value={speed} onChange={change} />
      <button type="button" class="button small" aria-keyshortcuts="N" onClick={step}>
        Step
      </button>
      <kbd title="Takes one step">N</kbd>
    </div>
  );
}
