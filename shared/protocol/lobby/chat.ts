export const MAX_CHAT_LENGTH = 200;
/** The most that is sent of a name or a line of chat, in UTF-16 units, before it is cleaned and cut. */
export const MAX_RAW_TEXT = 1000;
/** How many lines a room and a page each keep. */
export const CHAT_HISTORY = 50;

export interface ChatLine {
  /** Counts up within a room. */
  id: number;
  /** The speaker's member id and name, or "" for both when the room itself speaks. */
  from: string;
  name: string;
  text: string;
}
