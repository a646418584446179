// A stream of signed integers, as zigzag varints. A run of zeros is a zero and then the run's length.
import { ReplayError } from "./replay-error.ts";

export class IntegerWriter {
  private bytes = new Uint8Array(64);
  private length = 0;
  private zeros = 0;

  write(value: number): void {
    if (value === 0) this.zeros++;
    else this.writeNonzero(value);
  }

  /** What was written, valid until the next write. The writer is then empty, and keeps its buffer. */
  take(): Uint8Array {
    this.endRun();
    const written = this.bytes.subarray(0, this.length);
    this.length = 0;
    return written;
  }

  private writeNonzero(value: number): void {
    this.endRun();
    this.varint(value < 0 ? -2 * value - 1 : 2 * value);
  }

  private endRun(): void {
    if (this.zeros === 0) return;
    this.varint(0);
    this.varint(this.zeros);
    this.zeros = 0;
  }

  private varint(value: number): void {
    if (this.length + 8 > this.bytes.length) this.grow();
    const { bytes } = this;
    let { length } = this;
    let rest = value;
    for (; rest >= 128; rest = (rest / 128) >>> 0) bytes[length++] = (rest & 127) + 128;
    bytes[length] = rest;
    this.length = length + 1;
  }

  private grow(): void {
    const grown = new Uint8Array(this.bytes.length * 2);
    grown.set(this.bytes);
    this.bytes = grown;
  }
}

export class IntegerReader {
  private readonly bytes: Uint8Array;
  private offset = 0;
  private zeros = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  read(): number {
    if (this.zeros === 0) {
      const encoded = this.varint();
      if (encoded !== 0) return encoded % 2 === 0 ? encoded / 2 : -(encoded + 1) / 2;
      this.zeros = this.varint();
      if (this.zeros === 0) throw new ReplayError("damaged");
    }
    this.zeros--;
    return 0;
  }

  private varint(): number {
    let value = 0;
    for (let weight = 1; weight < 2 ** 49 && this.offset < this.bytes.length; weight *= 128) {
      const byte = this.bytes[this.offset++] as number;
      value += (byte & 127) * weight;
      if (byte < 128) return value;
    }
    throw new ReplayError("damaged");
  }
}
