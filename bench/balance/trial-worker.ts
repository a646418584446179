import { parentPort } from "node:worker_threads";
import { loadMaps } from "../../server/maps/library.ts";
import type { Weapon } from "../../shared/content/parts.ts";
import { isStatusOf } from "../../shared/match/mode-definition.ts";
import { createMatch } from "../../shared/modes/create-match.ts";
import { HOLDOUT_MODE } from "../../shared/modes/holdout/definition.ts";
import { crowd, type DuelScene, duel } from "./scenes.ts";

/** Plain data, so that it can be posted to a worker thread. */
export type Trial =
  | { scene: DuelScene | "crowd"; weapon: Weapon; rival: Weapon; seeds: readonly number[] }
  | { scene: "holdout"; ships: number; idle: boolean; seed: number };

const HOLDOUT_MAPS = loadMaps().maps.filter(({ modes }) => modes.includes("holdout"));

/** The waves cleared on normal difficulty by a team of bots or, if `idle`, by ships that send no input. */
function wavesCleared(ships: number, idle: boolean, seed: number): number {
  const map = HOLDOUT_MAPS[seed % HOLDOUT_MAPS.length];
  if (!map) throw new Error("No shipped map is for Holdout.");
  const fillTo = idle ? 0 : ships;
  const match = createMatch({
    map,
    seed,
    settings: { mode: "holdout", map: map.id, teams: false, fillTo, difficulty: "normal", lethalBats: false },
  });
  for (let count = fillTo; count < ships; count++) match.join({ name: "Idler" });
  const noInputs = new Map();
  for (;;) {
    match.advance(noInputs);
    const { status } = match.world.mode;
    if (isStatusOf(HOLDOUT_MODE, status) && status.over) return status.phase === "won" ? status.wave : status.wave - 1;
  }
}

/** A weapon's score from 0 to 1 in each contest with the rival. Each duel is repeated with the sides swapped. */
function play(trial: Trial): number[] {
  if (trial.scene === "holdout") return [wavesCleared(trial.ships, trial.idle, trial.seed)];
  const { scene, weapon, rival, seeds } = trial;
  if (scene === "crowd") return seeds.map((seed) => (1 + Math.sign(crowd(weapon, seed) - crowd(rival, seed))) / 2);
  return seeds.flatMap((seed) => [duel(scene, [weapon, rival], seed), 1 - duel(scene, [rival, weapon], seed)]);
}

parentPort?.on("message", (trial: Trial) => parentPort?.postMessage(play(trial)));
