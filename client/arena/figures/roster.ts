/** What the picture remembers about each thing from one frame to the next. It forgets whatever a frame didn't ask for. */
export class Roster<Memory> {
  private readonly entries = new Map<number, { memory: Memory; frame: number }>();
  private frame = 0;

  /** Looks without keeping. */
  peek(id: number): Memory | undefined {
    return this.entries.get(id)?.memory;
  }

  /** Looks, and keeps it for another frame. */
  recall(id: number): Memory | undefined {
    const entry = this.entries.get(id);
    if (entry) entry.frame = this.frame;
    return entry?.memory;
  }

  enrol(id: number, memory: Memory): Memory {
    this.entries.set(id, { memory, frame: this.frame });
    return memory;
  }

  /** Ends a frame. */
  sweep(gone?: (memory: Memory) => void): void {
    this.entries.forEach((entry, id) => {
      if (entry.frame === this.frame) return;
      this.entries.delete(id);
      gone?.(entry.memory);
    });
    this.frame++;
  }
}
