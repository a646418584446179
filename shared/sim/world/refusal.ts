/** Why a command was refused, in words for the player, or null when it was carried out. */
export type Refusal = string | null;
