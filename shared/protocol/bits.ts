// A bit stream with prefix codes for integers. Every part of a snapshot is written through it.

/**
 * A prefix code, as the widths in bits of its buckets. A value is its bucket's index in unary, then its offset in that
 * bucket. So with [0, 3], 0 takes one bit and 1 to 8 take five. A value past the last bucket is sent with its length.
 */
export type Code = readonly number[];

const LENGTH_BITS = 6;
/** The most that is moved at once, so that it fits in 31 bits beside a part-filled byte. */
const WORD_BITS = 23;
const WORD = 2 ** WORD_BITS;
const TEXT_LENGTH: Code = [5, 8];

const encoder = new TextEncoder();
const decoder = new TextDecoder();

export class BitWriter {
  private bytes = new Uint8Array(1024);
  private length = 0;
  private pending = 0;
  private pendingBits = 0;

  bits(value: number, width: number): void {
    if (this.length + 4 > this.bytes.length) this.grow(4);
    this.pending |= value << this.pendingBits;
    for (this.pendingBits += width; this.pendingBits >= 8; this.pendingBits -= 8) {
      this.bytes[this.length++] = this.pending;
      this.pending >>= 8;
    }
  }

  flag(value: boolean): void {
    this.bits(value ? 1 : 0, 1);
  }

  /** Any safe integer from 0. */
  unsigned(value: number, code: Code): void {
    let rest = value;
    for (let bucket = 0; bucket < code.length; bucket++) {
      const width = code[bucket] as number;
      if (rest < 1 << width) {
        this.bits(1 << bucket, bucket + 1);
        this.bits(rest, width);
        return;
      }
      rest -= 1 << width;
    }
    this.bits(0, code.length);
    let width = rest.toString(2).length;
    this.bits(width, LENGTH_BITS);
    // Division, not shifts: a weapon's code is wider than 32 bits.
    for (; width > 0; width -= WORD_BITS, rest = Math.floor(rest / WORD))
      this.bits(rest % WORD, Math.min(width, WORD_BITS));
  }

  signed(value: number, code: Code): void {
    this.unsigned(value < 0 ? -2 * value - 1 : 2 * value, code);
  }

  text(value: string): void {
    const bytes = encoder.encode(value);
    this.unsigned(bytes.length, TEXT_LENGTH);
    for (const byte of bytes) this.bits(byte, 8);
  }

  /** A copy of what was written, padded to whole bytes. The writer is then empty, and keeps its buffer. */
  finish(): Uint8Array {
    return this.finishWith([]).slice();
  }

  /** Like `finish`, with other finished bytes appended. It is not a copy, so the next write overwrites it. */
  finishWith(chunks: readonly Uint8Array[]): Uint8Array {
    this.bits(0, -this.pendingBits & 7);
    for (const chunk of chunks) {
      if (this.length + chunk.length > this.bytes.length) this.grow(chunk.length);
      this.bytes.set(chunk, this.length);
      this.length += chunk.length;
    }
    const written = this.bytes.subarray(0, this.length);
    this.length = 0;
    return written;
  }

  private grow(needed: number): void {
    const grown = new Uint8Array((this.length + needed) * 2);
    grown.set(this.bytes);
    this.bytes = grown;
  }
}

export class BitReader {
  private readonly bytes: Uint8Array;
  private offset = 0;
  private pending = 0;
  private pendingBits = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  /** Skips the padding that `finish` added. Returns whether anything follows. */
  align(): boolean {
    this.pending = 0;
    this.pendingBits = 0;
    return this.offset < this.bytes.length;
  }

  bits(width: number): number {
    for (; this.pendingBits < width; this.pendingBits += 8) {
      if (this.offset >= this.bytes.length) throw new Error("The snapshot is truncated.");
      this.pending |= (this.bytes[this.offset++] as number) << this.pendingBits;
    }
    const value = this.pending & ((1 << width) - 1);
    this.pending >>= width;
    this.pendingBits -= width;
    return value;
  }

  flag(): boolean {
    return this.bits(1) === 1;
  }

  unsigned(code: Code): number {
    let value = 0;
    for (const width of code) {
      if (this.flag()) return value + this.bits(width);
      value += 1 << width;
    }
    for (let width = this.bits(LENGTH_BITS), weight = 1; width > 0; width -= WORD_BITS, weight *= WORD)
      value += this.bits(Math.min(width, WORD_BITS)) * weight;
    return value;
  }

  signed(code: Code): number {
    const zigzag = this.unsigned(code);
    return zigzag % 2 === 0 ? zigzag / 2 : -(zigzag + 1) / 2;
  }

  text(): string {
    return decoder.decode(Uint8Array.from({ length: this.unsigned(TEXT_LENGTH) }, () => this.bits(8)));
  }
}
