import type { Vec } from "../../shared/core/vector.ts";
import type { View } from "../match/view.ts";
import { Mixer } from "./mixer.ts";
import type { InterfaceSound } from "./sound-bank.ts";
import { centred, eventSounds, raySounds } from "./sound-requests.ts";

/** The page's sound. It is silent until the player's first gesture, while the tab is hidden, and without Web Audio. */
export class AudioEngine {
  #output: { context: AudioContext; mixer: Mixer } | null = null;
  #volume = 1;

  /** 0 to 1. */
  set volume(volume: number) {
    this.#volume = volume;
    if (this.#output) this.#output.mixer.volume = volume;
  }

  /** Call on every user gesture: not all gestures allow audio, and a phone suspends audio again after a call. */
  unlock(): void {
    // Browsers log a warning if a context is created before user activation.
    if (typeof AudioContext === "undefined" || navigator.userActivation?.hasBeenActive === false) return;
    if (!this.#output) {
      const context = new AudioContext();
      const mixer = new Mixer(context);
      mixer.volume = this.#volume;
      document.addEventListener("visibilitychange", () => mixer.stopAll());
      this.#output = { context, mixer };
    }
    // `resume` rejects if there is no output device. The game then continues without sound.
    if (this.#output.context.state !== "running") this.#output.context.resume().catch(() => {});
  }

  /** Call once a frame. `listener` is in world coordinates. */
  play(view: View, listener: Vec): void {
    const mixer = this.#audibleMixer();
    if (!mixer) return;
    for (const request of eventSounds(view, listener)) mixer.play(request);
    mixer.setLoops(raySounds(view, listener));
  }

  cue(name: InterfaceSound): void {
    this.#audibleMixer()?.play(centred(name));
  }

  /** A suspended context would queue its sounds, and play them all together when it resumes. */
  #audibleMixer(): Mixer | null {
    return this.#volume > 0 && !document.hidden && this.#output?.context.state === "running"
      ? this.#output.mixer
      : null;
  }
}
