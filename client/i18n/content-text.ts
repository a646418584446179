// The English for these is in the tables of `shared/`, so a new row is readable before any catalog has it.
import { CREATURE_KINDS, CREATURES, type CreatureKind } from "../../shared/content/creatures.ts";
import { PARTS, type PartId } from "../../shared/content/parts.ts";
import { ALL_TURRET_KINDS, TURRETS, type TurretKind } from "../../shared/content/turrets.ts";
import type { LobbyMode } from "../../shared/match/mode-definition.ts";
import type { Killer } from "../../shared/sim/world/entity-states.ts";
import { translation } from "./t.ts";

/** Plain text with no placeholders: its translation if there is one, or else `english`. */
export function tableText(key: string, english: string): string {
  return translation.value.catalog[key] || english;
}

export const partName = (id: PartId): string => tableText(`table.part.${id}.name`, PARTS[id].name);
export const partBlurb = (id: PartId): string => tableText(`table.part.${id}.blurb`, PARTS[id].blurb);
export const turretName = (kind: TurretKind): string => tableText(`table.turret.${kind}.name`, TURRETS[kind].name);
export const turretBlurb = (kind: TurretKind): string => tableText(`table.turret.${kind}.blurb`, TURRETS[kind].blurb);
export const creatureName = (kind: CreatureKind): string =>
  tableText(`table.creature.${kind}.name`, CREATURES[kind].name);
export const modeName = ({ id, name }: LobbyMode): string => tableText(`table.mode.${id}.name`, name);
export const modeSummary = ({ id, summary }: LobbyMode): string => tableText(`table.mode.${id}.summary`, summary);
export const recordLabel = ({ id, record }: LobbyMode): string =>
  tableText(`table.mode.${id}.record`, record?.label ?? "");

/** The part of a key for something that has only an English name: "Cinder Hollow" gives cinder-hollow. */
export function slugOf(english: string): string {
  return english.toLowerCase().replaceAll(" ", "-");
}

/** A map that no catalog knows, such as an operator's own, keeps its name. */
export const mapTitle = (name: string): string => tableText(`table.map.${slugOf(name)}`, name);

/** Snapshots and stored replays identify a creature or an ownerless turret by its English name. */
export function killerName({ ship, cause, name }: Killer): string {
  const creature = cause === "creature" && CREATURE_KINDS.find((kind) => CREATURES[kind].name === name);
  if (creature) return creatureName(creature);
  const turret = cause === "turret" && ship === 0 && ALL_TURRET_KINDS.find((kind) => TURRETS[kind].name === name);
  return turret ? turretName(turret) : name;
}
