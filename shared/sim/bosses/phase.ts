import { BOSS } from "../../content/bosses.ts";
import type { CreatureState } from "../world/entity-states.ts";

type Health = Pick<CreatureState, "health" | "maxHealth">;

export function isInSecondPhase({ health, maxHealth }: Health): boolean {
  return health <= maxHealth * BOSS.secondPhaseAt;
}

export function phaseOf<Phase>(boss: Health, phases: readonly [Phase, Phase]): Phase {
  return phases[isInSecondPhase(boss) ? 1 : 0];
}
