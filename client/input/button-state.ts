/** Which keys and buttons are down, on every device. A press that begins and ends between two frames still counts. */
export class ButtonState {
  readonly #held = new Set<string>();
  readonly #sinceLastFrame = new Set<string>();

  press(code: string): void {
    this.#held.add(code);
    this.#sinceLastFrame.add(code);
  }

  release(code: string): void {
    this.#held.delete(code);
  }

  releaseAll(): void {
    this.#held.clear();
    this.#sinceLastFrame.clear();
  }

  /** The codes that are down in this frame. Call once a frame. */
  read(): Set<string> {
    const down = new Set([...this.#held, ...this.#sinceLastFrame]);
    this.#sinceLastFrame.clear();
    return down;
  }
}
