import { HOLDOUT_MODE } from "../../../shared/modes/holdout/definition.ts";
import type { HoldoutStatus } from "../../../shared/modes/holdout/status.ts";
import type { ModeUi, Outcome } from "../../ui/hud/mode-ui.ts";
import { WavePanel } from "./wave-panel.tsx";

function outcome({ phase, wave, lastWave, endless }: HoldoutStatus): Outcome {
  const facts = { names: [], values: { wave, last: lastWave, past: wave - lastWave } };
  if (phase === "won") return { ...facts, title: "results.victory", tone: "won", detail: "mode.holdout.held" };
  if (endless)
    return { ...facts, title: "mode.holdout.endless-over", tone: "even", detail: "mode.holdout.fell-endless" };
  return { ...facts, title: "results.defeat", tone: "lost", detail: "mode.holdout.fell" };
}

export const HOLDOUT_UI: ModeUi<HoldoutStatus> = {
  definition: HOLDOUT_MODE,
  soloButton: { title: "mode.holdout.solo", hint: "mode.holdout.solo.hint", icon: "core" },
  Panel: WavePanel,
  columns: ["creatureKills", "deaths", "weaponDamage", "turretDamage"],
  outcome,
  resultsAction: ({ phase }) =>
    phase === "won" ? { label: "mode.holdout.go-on", command: { type: "mode", name: "play-endless" } } : null,
};
