import { HOLDOUT_MODE } from "../../../shared/modes/holdout/definition.ts";
import type { HoldoutStatus } from "../../../shared/modes/holdout/status.ts";
import type { ModeUi, Outcome } from "../../ui/hud/mode-ui.ts";
import { WavePanel } from "./wave-panel.tsx";

function outcome({ phase, wave, lastWave, endless }: HoldoutStatus): Outcome {
  if (phase === "won") {
    return { title: "Victory", tone: "won", names: [], detail: `The core held to the end of wave ${lastWave}.` };
  }
  const detail = `The core fell in wave ${wave}${endless ? `, ${wave - lastWave} past the last` : ` of ${lastWave}`}.`;
  return { title: endless ? "The deep wins at last" : "Defeat", tone: endless ? "even" : "lost", names: [], detail };
}

export const HOLDOUT_UI: ModeUi<HoldoutStatus> = {
  definition: HOLDOUT_MODE,
  soloButton: { title: "Solo Holdout", hint: "Defend the core", icon: "core" },
  Panel: WavePanel,
  columns: { Slain: "creatureKills", Deaths: "deaths", Weapon: "weaponDamage", Turrets: "turretDamage" },
  outcome,
  resultsAction: ({ phase }) =>
    phase === "won" ? { label: "Go on, endless", command: { type: "mode", name: "play-endless" } } : null,
};
