/** State kept per entity id between frames. An entry that a frame doesn't use is evicted at the end of that frame. */
export class FrameCache<Value> {
  private readonly entries = new Map<number, { value: Value; frame: number }>();
  private frame = 0;

  /** Reads an entry without marking it as used. */
  peek(id: number): Value | undefined {
    return this.entries.get(id)?.value;
  }

  /** Reads an entry and marks it as used in this frame. */
  use(id: number): Value | undefined {
    const entry = this.entries.get(id);
    if (entry) entry.frame = this.frame;
    return entry?.value;
  }

  add(id: number, value: Value): Value {
    this.entries.set(id, { value, frame: this.frame });
    return value;
  }

  /** Ends the frame, and evicts the entries that it didn't use. */
  sweep(onEvict?: (value: Value) => void): void {
    this.entries.forEach((entry, id) => {
      if (entry.frame === this.frame) return;
      this.entries.delete(id);
      onEvict?.(entry.value);
    });
    this.frame++;
  }
}
