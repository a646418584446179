import { REINFORCEMENTS } from "../../../shared/content/modes/siege.ts";
import { CAVERN } from "../../../shared/content/sides.ts";
import { distance } from "../../../shared/core/vector.ts";
import { isUnderPush } from "../../../shared/modes/siege/escort.ts";
import type { SiegeStatus } from "../../../shared/modes/siege/status.ts";
import { ofTeam, otherTeam } from "../../../shared/modes/siege/teams.ts";
import type { View } from "../../match/view.ts";

export type Goal = "defend" | "wait" | "attack-sentry" | "attack-core" | "boss" | "spend" | "follow";

/** A structure or an attacker this close is on the screen, or nearly. */
const NEAR_PX = 620;
/** Enough for two of anything, so that the prompt does not show at the start. */
const SPARE_EMBERS = 2 * Math.max(...REINFORCEMENTS.map(({ cost }) => cost));

/** The most useful thing for the player to do next. */
export function goalOf(
  status: SiegeStatus,
  { me, ships, turrets, creatures }: Pick<View, "me" | "ships" | "turrets" | "creatures">,
): Goal | null {
  if (!me) return null;
  const enemy = otherTeam(me.side);
  const core = turrets.find(({ kind, side }) => kind === "team-core" && side === me.side);
  const attackers = [...ships.filter(({ alive }) => alive), ...creatures].filter(({ side }) => side === enemy);
  if (core && !core.shielded && attackers.some((each) => distance(each, core) < NEAR_PX)) return "defend";

  const sentry = turrets.find(
    (each) => each.kind === "lane-sentry" && each.side === enemy && distance(each, me) < NEAR_PX,
  );
  if (me.alive && sentry) {
    if (!isUnderPush({ creatures }, sentry)) return "wait";
    if (!sentry.shielded) return "attack-sentry";
  }
  if (!ofTeam(status.cores, enemy).shielded) return "attack-core";
  if (status.boss?.side === CAVERN) return "boss";
  return me.embers >= SPARE_EMBERS ? "spend" : "follow";
}
