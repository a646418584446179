export const MAX_CHAT_LENGTH = 200;

export interface ChatLine {
  /** Counts up within a room. */
  id: number;
  /** The speaker's member id and name, or "" for both when the room itself speaks. */
  from: string;
  name: string;
  text: string;
}
