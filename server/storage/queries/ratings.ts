import type { Database } from "../database/tables.ts";
import type { ShipResult } from "./finished-match.ts";

/** Scales openskill's cautious estimate, which starts at 0 and rarely passes 40, to numbers that players know. */
const DISPLAY = { start: 1000, scale: 40 };
/** Uncertainty added before each match, so that a rating never stops moving. */
const TAU = 25 / 300;

type RatedShip = ShipResult & { profileId: string; place: number };

/** One ship for each profile. Of several, the worst counts, so neither a second tab nor rejoining avoids a loss. */
function ratedShips(players: readonly ShipResult[]): RatedShip[] {
  const rated = players.filter((player): player is RatedShip => player.profileId !== null && player.place !== null);
  return [...new Map(rated.sort((a, b) => a.place - b.place).map((ship) => [ship.profileId, ship])).values()];
}

function areOpponents(a: RatedShip, b: RatedShip): boolean {
  return a.side !== b.side && a.joinedAt <= b.leftAt && b.joinedAt <= a.leftAt;
}

/**
 * Rates each profile against the opponents who were there at the same time, and returns the new ratings. Teams are not
 * summed, because bots fill them and have no rating.
 */
export async function updateRatings(
  db: Database,
  mode: string,
  players: readonly ShipResult[],
): Promise<Map<string, number>> {
  const ships = ratedShips(players);
  const updated = new Map<string, number>();
  if (ships.length < 2) return updated;
  // It takes longer to load than all the rest of the worker, so start-up doesn't wait for it.
  const { ordinal, rate, rating } = await import("openskill");
  const ids = ships.map(({ profileId }) => profileId);
  const before = await db
    .selectFrom("ratings")
    .selectAll()
    .where("profileId", "in", ids)
    .where("mode", "=", mode)
    .execute();

  for (const ship of ships) {
    const field = [ship, ...ships.filter((other) => areOpponents(ship, other))];
    if (field.length < 2) continue;
    const teams = field.map(({ profileId }) => [rating(before.find((row) => row.profileId === profileId))]);
    const ranks = field.map(({ place }) => 1 + field.filter((other) => other.place < place).length);
    const { mu, sigma } = rating(rate(teams, { rank: ranks, tau: TAU })[0]?.[0]);
    const values = { mu, sigma, rating: Math.round(DISPLAY.start + DISPLAY.scale * ordinal({ mu, sigma })) };
    await db
      .insertInto("ratings")
      .values({ profileId: ship.profileId, mode, ...values })
      .onConflict((conflict) => conflict.columns(["profileId", "mode"]).doUpdateSet(values))
      .execute();
    updated.set(ship.profileId, values.rating);
  }
  return updated;
}

/** The profiles' ratings in a mode, and the rating of one that has none yet. */
export async function readRatings(
  db: Database,
  mode: string,
  profileIds: string[],
): Promise<{ byProfile: Record<string, number>; unrated: number }> {
  const rows = await db
    .selectFrom("ratings")
    .select(["profileId", "rating"])
    .where("mode", "=", mode)
    .where("profileId", "in", profileIds)
    .execute();
  return { byProfile: Object.fromEntries(rows.map((row) => [row.profileId, row.rating])), unrated: DISPLAY.start };
}
