import type { PARTS, PartId } from "../../shared/content/parts.ts";

export const SLOT_COLOURS: Record<(typeof PARTS)[PartId]["slot"], string> = {
  configuration: "#ffd84d",
  emitter: "#ff7ad9",
  motion: "#5ce1ff",
  impact: "#ff9147",
};
