// Finished matches for tests of the database, each with a real replay of one tick.
import { randomUUID } from "node:crypto";
import { ReplayRecorder } from "../../server/replays/replay-recorder.ts";
import type { FinishedMatch, ShipResult } from "../../server/storage/queries/finished-match.ts";
import { scriptedMatch } from "../harness/scripted-match.ts";

/** A name, or a name with what differs from the usual. */
type Player = string | (Partial<ShipResult> & { name: string });

let lastEndedAt = 0;

/** A public free-for-all that the players finished in this order. A profile's id is its name in lower case. */
export async function sampleMatch(order: Player[], changes: Partial<FinishedMatch> = {}): Promise<FinishedMatch> {
  const match = scriptedMatch({
    map: { width: 800, height: 600, walls: [], spawns: [{ x: 400, y: 300, team: null }] },
  });
  const players = order.map((player, index): ShipResult => {
    const given = typeof player === "string" ? { name: player } : player;
    const { id, side } = match.join({ name: given.name });
    return {
      ...{ ship: id, side, profileId: given.name.toLowerCase(), bot: false, rank: index + 1, place: index },
      ...{ kills: order.length - index, deaths: index, won: index === 0, left: false, joinedAt: 0, leftAt: 100 },
      ...{ parts: ["bolt"], ...given },
    };
  });
  const recorder = new ReplayRecorder(match);
  recorder.record(match.advance(new Map()));
  lastEndedAt = Math.max(Date.now(), lastEndedAt + 1);
  return {
    ...{ id: randomUUID(), revision: 1, mode: "brawl", map: "mossgate", difficulty: "normal", teamSize: order.length },
    ...{ startedAt: lastEndedAt - 100_000, endedAt: lastEndedAt, seconds: 100, isPublic: true, abandoned: false },
    ...{ record: null, players, replay: await recorder.finish(), ...changes },
  };
}

export function sampleRun(
  team: Player[],
  record: number,
  changes: Partial<FinishedMatch> = {},
): Promise<FinishedMatch> {
  return sampleMatch(team, { mode: "holdout", record, ...changes });
}
