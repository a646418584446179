import { isAscii } from "node:buffer";
import { decode } from "@colyseus/schema";
import { Protocol } from "../core/colyseus.ts";

const MSGPACK_FIXSTR = 0xa0;
const FIXSTR_LENGTH_MASK = 0x1f;

/**
 * Whether a frame has a protocol code that the game uses, and a message type that is a small number or a short ASCII
 * name. Colyseus prints a line for every name that is not UTF-8, and echoes long ones. Throws if it is truncated.
 */
export function isWellFormed(frame: Buffer): boolean {
  const kind = frame[0];
  if (kind === Protocol.JOIN_ROOM || kind === Protocol.LEAVE_ROOM || kind === Protocol.PING) return true;
  if (kind !== Protocol.ROOM_DATA_BYTES && kind !== Protocol.ROOM_REQUEST && kind !== Protocol.ROOM_DATA) return false;
  const cursor = { offset: 1 };
  if (kind === Protocol.ROOM_REQUEST) decode.number(frame, cursor);
  const type = frame.readUInt8(cursor.offset++);
  if (type < 0x80) return true;
  return (
    (type & ~FIXSTR_LENGTH_MASK) === MSGPACK_FIXSTR &&
    isAscii(frame.subarray(cursor.offset, cursor.offset + (type & FIXSTR_LENGTH_MASK)))
  );
}
