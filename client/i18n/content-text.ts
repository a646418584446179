// The English for these is in the tables of `shared/`, so a new row is readable before any catalog has it.
import { CREATURES, type CreatureKind } from "../../shared/content/creatures.ts";
import { PARTS, type PartId } from "../../shared/content/parts.ts";
import { TURRETS, type TurretKind } from "../../shared/content/turrets.ts";
import type { LobbyMode } from "../../shared/match/mode-definition.ts";
import { translation } from "./t.ts";

/** Plain text with no placeholders: its translation if there is one, or else `english`. */
export function tableText(key: string, english: string): string {
  return translation.value.catalog[key] || english;
}

export const partName = (id: PartId): string => tableText(`part.${id}.name`, PARTS[id].name);
export const partBlurb = (id: PartId): string => tableText(`part.${id}.blurb`, PARTS[id].blurb);
export const turretName = (kind: TurretKind): string => tableText(`turret.${kind}.name`, TURRETS[kind].name);
export const turretBlurb = (kind: TurretKind): string => tableText(`turret.${kind}.blurb`, TURRETS[kind].blurb);
export const creatureName = (kind: CreatureKind): string => tableText(`creature.${kind}.name`, CREATURES[kind].name);
export const modeName = ({ id, name }: LobbyMode): string => tableText(`mode.${id}.name`, name);
export const modeSummary = ({ id, summary }: LobbyMode): string => tableText(`mode.${id}.summary`, summary);
