import * as fc from "fast-check";
import type { ModelAction } from "./action.ts";
import { allReady, asks, changesTeam, configures, locks, spectates, starts } from "./lobby-actions.ts";
import { allBuild, commands, finishes, hitsAll, idles, playsOn, sells, waits } from "./match-actions.ts";
import { crowdJoins, drops, joins, kicks, leaves, rejoins, reports, returns, votes } from "./membership-actions.ts";

/** Single actions, and short sequences that chance alone would seldom produce. */
const SEQUENCES = [
  ...[
    joins,
    crowdJoins,
    leaves,
    drops,
    returns,
    kicks,
    votes,
    reports,
    idles,
    spectates,
    configures,
    asks,
    asks,
    sells,
    commands,
    waits,
    finishes,
    playsOn,
  ].map((each) => [each]),
  [starts, waits],
  [allReady, waits],
  [drops, returns, returns],
  [allBuild, rejoins],
  [allBuild, fc.oneof(leaves, kicks, spectates), waits],
  [hitsAll, joins],
  [joins, votes],
  [locks, joins],
  [crowdJoins, leaves, leaves, leaves, changesTeam],
  [hitsAll, fc.oneof(leaves, kicks, drops, spectates)],
];

export const ACTIONS = fc
  .array(fc.oneof(...SEQUENCES.map((sequence) => fc.tuple(...sequence))), { maxLength: 30, size: "max" })
  .map((sequences): ModelAction[] => sequences.flat());
