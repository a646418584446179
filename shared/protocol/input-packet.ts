// The client's input packet: its inputs, their ticks, and the view delay that lag compensation rewinds by.

import { clamp } from "../core/vector.ts";
import type { Intent } from "../sim/world/input.ts";
import { MAX_REWIND_TICKS } from "../sim/world/net-timing.ts";
import { ByteReader, ByteWriter } from "./bytes.ts";
import { angle, FLAG, quantized } from "./columns.ts";

export interface QuantizedInput extends Intent {
  delay: number;
}

export interface InputPacket {
  /** The tick that the first input is for. The rest follow it, one a tick. */
  firstTick: number;
  inputs: readonly QuantizedInput[];
}

export const MAX_INPUTS_PER_PACKET = 20;
export const DELAY_STEPS = 32;

const MOVE = quantized(63);
const AIM = angle(16384);
const DELAY = quantized(DELAY_STEPS);

/** Rounds an input as the wire does. Prediction must use the rounded input, or it would diverge from the server. */
export function quantizeInput({ moveX, moveY, aim, fire, boost }: Intent, delay: number): QuantizedInput {
  return {
    moveX: MOVE.unpack(MOVE.pack(clamp(moveX || 0, -1, 1))),
    moveY: MOVE.unpack(MOVE.pack(clamp(moveY || 0, -1, 1))),
    aim: AIM.unpack(AIM.pack(Number.isFinite(aim) ? aim : 0)),
    fire,
    boost,
    delay: DELAY.unpack(DELAY.pack(clamp(delay || 0, 0, MAX_REWIND_TICKS))),
  };
}

const writer = new ByteWriter();

export function writeInputs({ firstTick, inputs }: InputPacket): Uint8Array {
  writer.varint(firstTick);
  for (const { moveX, moveY, aim, fire, boost, delay } of inputs) {
    writer.zigzag(MOVE.pack(moveX) as number);
    writer.zigzag(MOVE.pack(moveY) as number);
    writer.zigzag(AIM.pack(aim) as number);
    writer.varint((DELAY.pack(delay) as number) * 4 + (FLAG.pack(boost) as number) * 2 + (FLAG.pack(fire) as number));
  }
  return writer.finish();
}

/** Null for a malformed packet. The format can't encode NaN, and every value is clamped to its range. */
export function readInputs(bytes: Uint8Array): InputPacket | null {
  const reader = new ByteReader(bytes);
  const firstTick = reader.varint();
  const inputs: QuantizedInput[] = [];
  while (!reader.done && inputs.length < MAX_INPUTS_PER_PACKET) {
    const moveX = MOVE.unpack(reader.zigzag());
    const moveY = MOVE.unpack(reader.zigzag());
    const aim = AIM.unpack(reader.zigzag());
    const rest = reader.varint();
    const intent = { moveX, moveY, aim, fire: rest % 2 === 1, boost: rest % 4 >= 2 };
    inputs.push(quantizeInput(intent, DELAY.unpack(Math.floor(rest / 4))));
  }
  const valid = reader.done && !reader.overrun && inputs.length > 0 && firstTick < 2 ** 31;
  return valid ? { firstTick, inputs } : null;
}
