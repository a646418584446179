// All that a client says about its ship: what it intends, for which tick, and how late it saw the rest.
import type { Intent } from "../world/intent.ts";
import { MAX_DELAY_TICKS } from "../world/time.ts";
import { clamp } from "../world/vector.ts";
import { Reader, Writer } from "./bytes.ts";
import { angle, FLAG, rounded } from "./columns.ts";

export interface SentInput extends Intent {
  delay: number;
}

export interface InputPacket {
  /** The tick that the first input is for. The rest follow it, one a tick. */
  firstTick: number;
  /** The tick of the newest snapshot that the client had, by which the server measures the round trip. */
  heardTick: number;
  inputs: readonly SentInput[];
}

export const MOST_INPUTS_IN_A_PACKET = 20;
export const DELAY_STEPS = 8;

const MOVE = rounded(63);
const AIM = angle(16384);
const DELAY = rounded(DELAY_STEPS);

/** An input as the server will read it. Predicting from anything finer would drift. */
export function asSent({ moveX, moveY, aim, fire, boost }: Intent, delay: number): SentInput {
  return {
    moveX: MOVE.unpack(MOVE.pack(clamp(moveX || 0, -1, 1))),
    moveY: MOVE.unpack(MOVE.pack(clamp(moveY || 0, -1, 1))),
    aim: AIM.unpack(AIM.pack(Number.isFinite(aim) ? aim : 0)),
    fire,
    boost,
    delay: DELAY.unpack(DELAY.pack(clamp(delay || 0, 0, MAX_DELAY_TICKS))),
  };
}

const writer = new Writer();

export function writeInputs({ firstTick, heardTick, inputs }: InputPacket): Uint8Array {
  writer.whole(firstTick);
  writer.signed(firstTick - heardTick);
  for (const { moveX, moveY, aim, fire, boost, delay } of inputs) {
    writer.signed(MOVE.pack(moveX) as number);
    writer.signed(MOVE.pack(moveY) as number);
    writer.signed(AIM.pack(aim) as number);
    writer.whole((DELAY.pack(delay) as number) * 4 + (FLAG.pack(boost) as number) * 2 + (FLAG.pack(fire) as number));
  }
  return writer.finish();
}

/** Null for junk. The format has no way to say NaN, and every value is brought into its range. */
export function readInputs(bytes: Uint8Array): InputPacket | null {
  const reader = new Reader(bytes);
  const firstTick = reader.whole();
  const heardTick = firstTick - reader.signed();
  const inputs: SentInput[] = [];
  while (!reader.done && inputs.length < MOST_INPUTS_IN_A_PACKET) {
    const moveX = MOVE.unpack(reader.signed());
    const moveY = MOVE.unpack(reader.signed());
    const aim = AIM.unpack(reader.signed());
    const rest = reader.whole();
    const intent = { moveX, moveY, aim, fire: rest % 2 === 1, boost: rest % 4 >= 2 };
    inputs.push(asSent(intent, DELAY.unpack(Math.floor(rest / 4))));
  }
  const sound = reader.done && !reader.overran && inputs.length > 0 && firstTick < 2 ** 31;
  return sound ? { firstTick, heardTick, inputs } : null;
}
