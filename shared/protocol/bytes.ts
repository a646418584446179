/** Writes integers as varints (seven bits per byte), so a small delta takes one byte. */
export class ByteWriter {
  private bytes = new Uint8Array(256);
  private length = 0;

  private reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const grown = new Uint8Array((this.length + count) * 2);
    grown.set(this.bytes);
    this.bytes = grown;
  }

  varint(value: number): void {
    this.reserve(8);
    let rest = value;
    for (; rest >= 128; rest = Math.floor(rest / 128)) this.bytes[this.length++] = (rest % 128) + 128;
    this.bytes[this.length++] = rest;
  }

  zigzag(value: number): void {
    this.varint(value < 0 ? -2 * value - 1 : 2 * value);
  }

  /** A copy of what was written. The writer is then empty, and keeps its buffer. */
  finish(): Uint8Array {
    const written = this.bytes.slice(0, this.length);
    this.length = 0;
    return written;
  }
}

export class ByteReader {
  private readonly bytes: Uint8Array;
  private offset = 0;
  /** Set by a read past the end, which returns 0. A flag is cheaper than an exception for each malformed packet. */
  overrun = false;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  get done(): boolean {
    return this.offset >= this.bytes.length;
  }

  varint(): number {
    let value = 0;
    for (let weight = 1; weight < 2 ** 53 && !this.done; weight *= 128) {
      const byte = this.bytes[this.offset++] as number;
      value += (byte & 127) * weight;
      if (byte < 128) return value;
    }
    this.overrun = true;
    return 0;
  }

  zigzag(): number {
    const encoded = this.varint();
    return encoded % 2 === 0 ? encoded / 2 : -(encoded + 1) / 2;
  }
}
