// The only file outside a mode's own folder that names it.
import type { ModeUi } from "../ui/hud/mode-ui.ts";
import { BRAWL_UI } from "./brawl/definition.ts";
import { HOLDOUT_UI } from "./holdout/definition.ts";
import { SIEGE_UI } from "./siege/definition.ts";

export const MODE_UIS: readonly ModeUi[] = [BRAWL_UI, HOLDOUT_UI, SIEGE_UI];

export function modeUi(id: string): ModeUi {
  const ui = MODE_UIS.find(({ definition }) => definition.id === id);
  if (!ui) throw new Error(`The page has no mode "${id}".`);
  return ui;
}
