import type { Vec } from "../../shared/core/vector.ts";
import type { View } from "../match/view.ts";
import { Mixer } from "./mixer.ts";
import type { InterfaceSound } from "./sound-bank.ts";
import { loadSoundBuffers } from "./sound-buffers.ts";
import { centred, eventSounds, raySounds } from "./sound-requests.ts";

/** Browsers log a warning for each attempt to start audio that they refuse. Only Firefox says whether it would. */
function mayStartAudio(byGamepad: boolean): boolean {
  const policy = (navigator as { getAutoplayPolicy?(type: string): string }).getAutoplayPolicy?.("audiocontext");
  if (policy) return policy === "allowed";
  // A kiosk or a console may allow sound with no user activation.
  return byGamepad || navigator.userActivation?.hasBeenActive !== false;
}

/** The page's sound. It is silent until the player's first gesture, while the tab is hidden, and without Web Audio. */
export class AudioEngine {
  #output: { context: AudioContext; mixer: Mixer } | null = null;
  #volume = 1;
  readonly #buffers = typeof AudioContext === "undefined" ? null : loadSoundBuffers();

  /** 0 to 1. */
  set volume(volume: number) {
    this.#volume = volume;
    if (this.#output) this.#output.mixer.volume = volume;
  }

  /** Call on every user gesture: not all gestures allow audio, and a phone suspends audio again after a call. */
  unlock(byGamepad = false): void {
    if (!this.#buffers || !mayStartAudio(byGamepad)) return;
    if (!this.#output) {
      const context = new AudioContext();
      const mixer = new Mixer(context, this.#buffers);
      mixer.volume = this.#volume;
      document.addEventListener("visibilitychange", () => mixer.stopAll());
      this.#output = { context, mixer };
    }
    // `resume` rejects if there is no output device. The game then continues without sound.
    if (this.#output.context.state !== "running") this.#output.context.resume().catch(() => {});
  }

  /** Call once a frame. `listener` is in world coordinates. */
  play(view: View | null, listener: Vec): void {
    const mixer = this.#audibleMixer();
    if (view && mixer) {
      for (const request of eventSounds(view, listener)) mixer.play(request);
      mixer.setLoops(raySounds(view, listener));
    } else this.#output?.mixer.setLoops([]);
  }

  cue(name: InterfaceSound): void {
    this.#audibleMixer()?.play(centred(name));
  }

  /** Calls the player back. It is the only sound that plays in a hidden tab. */
  alert(): void {
    if (this.#volume > 0 && this.#output?.context.state === "running") this.#output.mixer.play(centred("alert"));
  }

  /** A copy of the sound for a recording, or null while there is none. Call `release` when the recording ends. */
  capture(): { track: MediaStreamTrack; release(): void } | null {
    if (this.#output?.context.state !== "running") return null;
    const { context, mixer } = this.#output;
    const destination = new MediaStreamAudioDestinationNode(context);
    mixer.output.connect(destination);
    // With no playing source the track gets no samples, and a recorder would wait for them.
    const silence = new ConstantSourceNode(context, { offset: 0 });
    silence.connect(destination);
    silence.start();
    const release = (): void => {
      silence.stop();
      mixer.output.disconnect(destination);
    };
    return { track: destination.stream.getAudioTracks()[0] as MediaStreamTrack, release };
  }

  /** A suspended context would queue its sounds, and play them all together when it resumes. */
  #audibleMixer(): Mixer | null {
    return this.#volume > 0 && !document.hidden && this.#output?.context.state === "running"
      ? this.#output.mixer
      : null;
  }
}
