export const MAX_CHAT_LENGTH = 200;
/** The maximum length of a name or chat line on the wire, in UTF-16 units, before it is cleaned and truncated. */
export const MAX_RAW_TEXT = 1000;
/** How many lines the room and each client keep. */
export const CHAT_HISTORY = 50;

export interface ChatLine {
  /** Counts up within a room. */
  id: number;
  /** The sender's member id and name, or "" for both in a system message. */
  from: string;
  name: string;
  /** The sender's `person`. Absent in a system message. */
  person?: string;
  text: string;
  /** An operator wrote it to every room. */
  fromOperator?: true;
}
