/** What a pilot, human or bot, asks of a ship for one tick. */
export interface Intent {
  /** -1 to 1 each. A longer vector than 1 is normalised. */
  moveX: number;
  moveY: number;
  /** Radians, 0 to the right and positive clockwise. */
  aim: number;
  fire: boolean;
  boost: boolean;
}

/** The part of an intent that moves a ship. */
export type MoveInput = Pick<Intent, "moveX" | "moveY" | "boost">;

/** Only a player on a network has a delay. */
export interface Input extends Intent {
  /** How many ticks behind their own ship the player saw other ships. */
  delay?: number;
  /** How many ticks further behind they saw creatures. */
  creatureLag?: number;
}

/** By ship id. A ship with no input coasts. */
export type Inputs = ReadonlyMap<number, Input>;

export function idle(aim = 0): Intent {
  return { moveX: 0, moveY: 0, aim, fire: false, boost: false };
}
