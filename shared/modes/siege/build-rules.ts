import { SIEGE } from "../../content/modes/siege.ts";
import { distance } from "../../core/vector.ts";
import type { BuildRules } from "../../sim/world/world.ts";
import { hasEscort } from "./escort.ts";
import { ofTeam, otherTeam } from "./teams.ts";

export const SIEGE_BUILD_RULES: BuildRules = {
  turretsPerShip: SIEGE.turretsPerShip,
  keepPathsClear: true,
  territoryRefusal({ map: { teamCores }, creatures }, side, spot) {
    const isOwnHalf =
      teamCores && distance(spot, ofTeam(teamCores, side)) <= distance(spot, ofTeam(teamCores, otherTeam(side)));
    const isEscorted = hasEscort({ creatures }, side, spot, SIEGE.buildEscortDistance);
    return isOwnHalf || isEscorted ? null : "mode.siege.enemy-ground";
  },
};
