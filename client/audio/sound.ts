import type { Vec } from "../../shared/core/vector.ts";
import type { View } from "../match/view.ts";
import { centred, eventsHeard, raysHeard } from "./hearing.ts";
import { Mixer } from "./mixer.ts";
import type { InterfaceSound } from "./sounds.ts";

/** The page's sound. It is silent until the player's first gesture, while the tab is hidden, and without Web Audio. */
export class Sound {
  #output: { context: AudioContext; mixer: Mixer } | null = null;
  #volume = 1;

  /** 0 to 1. */
  set volume(volume: number) {
    this.#volume = volume;
    if (this.#output) this.#output.mixer.volume = volume;
  }

  /** Call on every gesture. Not all of them allow sound, and a phone takes it away again after a call. */
  unlock(): void {
    // A browser warns of a context that is started before it allows one.
    if (typeof AudioContext === "undefined" || navigator.userActivation?.hasBeenActive === false) return;
    if (!this.#output) {
      const context = new AudioContext();
      const mixer = new Mixer(context);
      mixer.volume = this.#volume;
      document.addEventListener("visibilitychange", () => mixer.hush());
      this.#output = { context, mixer };
    }
    // It is refused where there is no device to play on, and the game goes on in silence.
    if (this.#output.context.state !== "running") this.#output.context.resume().catch(() => {});
  }

  /** Call once a frame, with the place in the arena that the player hears from. */
  play(view: View, listener: Vec): void {
    const mixer = this.#audibleMixer();
    if (!mixer) return;
    for (const heard of eventsHeard(view, listener)) mixer.play(heard);
    mixer.hold(raysHeard(view, listener));
  }

  cue(name: InterfaceSound): void {
    this.#audibleMixer()?.play(centred(name));
  }

  /** A context that isn't running would keep all that it is given, and play it at once on waking. */
  #audibleMixer(): Mixer | null {
    return this.#volume > 0 && !document.hidden && this.#output?.context.state === "running"
      ? this.#output.mixer
      : null;
  }
}
