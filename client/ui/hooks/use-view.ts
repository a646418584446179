import { useState } from "preact/hooks";
import type { GameClient } from "../../game/game-client.ts";
import type { View } from "../../match/view.ts";
import { useFrame } from "./use-frame.ts";

/** Short enough to feel immediate, and long enough that most frames do no HUD work. */
const UPDATE_INTERVAL_MS = 66;

/** Selects JSON data from the View, or null before the first frame. Re-renders only when that data changes. */
export function useView<T>(game: GameClient, pick: (view: View) => T, intervalMs = UPDATE_INTERVAL_MS): T | null {
  const [json, setJson] = useState(() => JSON.stringify(game.view && pick(game.view)));
  useFrame(game, (view) => setJson(JSON.stringify(pick(view) ?? null)), intervalMs);
  // A View is valid for one frame only, so the component gets a copy.
  return JSON.parse(json ?? "null");
}
