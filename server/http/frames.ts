import { isAscii } from "node:buffer";
import { decode } from "@colyseus/schema";
import { Protocol } from "../colyseus.ts";

const SHORT_STRING = 0xa0;
const LENGTH_BITS = 0x1f;

/**
 * Whether a frame is of a kind that the game uses, with a small number or a short ASCII name for its type.
 * Colyseus prints a line for every name that is not UTF-8, and quotes long ones back. Throws if it is cut short.
 */
export function isWellFormed(frame: Buffer): boolean {
  const kind = frame[0];
  if (kind === Protocol.JOIN_ROOM || kind === Protocol.LEAVE_ROOM || kind === Protocol.PING) return true;
  if (kind !== Protocol.ROOM_DATA_BYTES && kind !== Protocol.ROOM_REQUEST && kind !== Protocol.ROOM_DATA) return false;
  const at = { offset: 1 };
  if (kind === Protocol.ROOM_REQUEST) decode.number(frame, at);
  const type = frame.readUInt8(at.offset++);
  if (type < 0x80) return true;
  return (type & ~LENGTH_BITS) === SHORT_STRING && isAscii(frame.subarray(at.offset, at.offset + (type & LENGTH_BITS)));
}
