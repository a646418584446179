import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { GameClient } from "../../game/game-client.ts";
import { t } from "../../i18n/t.ts";
import type { LocalMatch } from "../../match/local-match.ts";
import { RadioGroup } from "../../ui/components/radio-group.tsx";
import { usePress } from "../../ui/hooks/use-press.ts";

const SPEEDS = [
  { value: 1, label: "workshop.speed.full" },
  { value: 0.2, label: "workshop.speed.slow" },
  { value: 0, label: "workshop.speed.paused" },
] as const;

/** Shortcuts let the player keep firing with the mouse. The player's own bindings take priority. */
const SHORTCUTS = { speed: "KeyP", step: "KeyN" };

export function TimeControls({ game, source }: { game: GameClient; source: LocalMatch }): VNode {
  const [speed, setSpeed] = useState(source.speed);
  function change(value: number): void {
    source.speed = value;
    setSpeed(value);
  }
  function step(): void {
    change(0);
    source.stepOnce();
  }
  usePress(game, ({ code, action }) => {
    if (action !== undefined) return false;
    if (code === SHORTCUTS.step) step();
    else if (code === SHORTCUTS.speed) change((SPEEDS.find(({ value }) => value < source.speed) ?? { value: 1 }).value);
    else return false;
    return true;
  });
  return (
    <div class="time-controls">
      <kbd title={t("workshop.speed.hint")}>P</kbd>
      <RadioGroup
        label={t("common.speed")}
        options={SPEEDS.map(({ value, label }) => ({ value: value as number, label: t(label) }))}
        value={speed}
        onChange={change}
      />
      <button type="button" class="button small" aria-keyshortcuts="N" onClick={step}>
        {t("workshop.step")}
      </button>
      <kbd title={t("workshop.step.hint")}>N</kbd>
    </div>
  );
}
