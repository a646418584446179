import type { Heard } from "./hearing.ts";
import { SOUNDS, type SoundName } from "./sounds.ts";
import { synthesise } from "./synth.ts";

export const MAX_VOICES = 24;
/** The same sound again sooner than this, and no louder, is lost in the first. */
const REPEAT_SECONDS = 0.05;
const FADE_SECONDS = 0.015;
/** A held sound dies by itself when frames stop coming, so that none is left droning after a match. */
const HOLD_SECONDS = 0.25;
/** Short sounds are repeated often, and would drill at one pitch. */
const DETUNED = { underSeconds: 0.5, cents: 70 };

interface Channel {
  source: AudioBufferSourceNode;
  level: GainNode;
  panner: StereoPannerNode;
}

interface Voice extends Channel {
  heard: Heard;
  began: number;
  ends: number;
}

/** Plays sounds into a context, live or offline, never more than MAX_VOICES at once and never past full scale. */
export class Mixer {
  readonly #context: BaseAudioContext;
  readonly #input: AudioNode;
  readonly #master: GainNode;
  readonly #buffers = new Map<SoundName, AudioBuffer>();
  readonly #held = new Map<SoundName, Channel>();
  #voices: Voice[] = [];

  constructor(context: BaseAudioContext) {
    this.#context = context;
    this.#input = new DynamicsCompressorNode(context, {
      threshold: -9,
      knee: 6,
      ratio: 8,
      attack: 0.002,
      release: 0.15,
    });
    this.#master = new GainNode(context);
    // The compressor lets a sudden peak through, and this rounds it off.
    const curve = Float32Array.from({ length: 257 }, (_, i) => Math.tanh(1.2 * (i / 128 - 1)));
    this.#input.connect(new WaveShaperNode(context, { curve })).connect(this.#master).connect(context.destination);
  }

  /** 0 to 1. Squared, so that the middle of a slider sounds about half as loud. */
  set volume(volume: number) {
    this.#master.gain.value = volume * volume;
  }

  get voices(): number {
    return this.#voices.length;
  }

  play(heard: Heard): void {
    const now = this.#context.currentTime;
    this.#voices = this.#voices.filter((voice) => voice.ends > now);
    const masks = ({ heard: { name, gain }, began }: Voice): boolean =>
      name === heard.name && now - began < REPEAT_SECONDS && gain >= heard.gain;
    if (this.#voices.some(masks) || !this.#makeRoom(heard, now)) return;
    const { duration } = this.#buffer(heard.name);
    const channel = this.#open(heard);
    if (duration < DETUNED.underSeconds) channel.source.detune.value = (Math.random() * 2 - 1) * DETUNED.cents;
    this.#voices.push({ ...channel, heard, began: now, ends: now + duration });
  }

  /** Call each frame with the held sounds that should be sounding. */
  hold(sounding: readonly Heard[]): void {
    const now = this.#context.currentTime;
    for (const heard of sounding) {
      if (!this.#held.has(heard.name)) this.#held.set(heard.name, this.#open({ ...heard, gain: 0 }));
    }
    for (const [name, channel] of this.#held) {
      const heard = sounding.find((each) => each.name === name);
      channel.level.gain.cancelScheduledValues(now);
      if (!heard) {
        this.#fade(channel);
        this.#held.delete(name);
        continue;
      }
      channel.level.gain
        .setTargetAtTime(heard.gain, now, FADE_SECONDS)
        .setTargetAtTime(0, now + HOLD_SECONDS, FADE_SECONDS);
      channel.panner.pan.setTargetAtTime(heard.pan, now, FADE_SECONDS);
    }
  }

  hush(): void {
    this.hold([]);
    for (const voice of this.#voices.splice(0)) this.#fade(voice);
  }

  /** When every voice is taken, the faintest gives way to a sound that matters more. */
  #makeRoom(heard: Heard, now: number): boolean {
    if (this.#voices.length < MAX_VOICES) return true;
    const weight = ({ vital, gain, name }: Heard, left: number): number =>
      Number(vital) + gain * SOUNDS[name].peak * left;
    const weightOf = (voice: Voice): number => weight(voice.heard, (voice.ends - now) / (voice.ends - voice.began));
    const faintest = this.#voices.reduce((a, b) => (weightOf(b) < weightOf(a) ? b : a));
    if (weightOf(faintest) >= weight(heard, 1)) return false;
    this.#fade(faintest);
    this.#voices.splice(this.#voices.indexOf(faintest), 1);
    return true;
  }

  #open({ name, gain, pan }: Heard): Channel {
    const source = new AudioBufferSourceNode(this.#context, { buffer: this.#buffer(name), loop: SOUNDS[name].held });
    const level = new GainNode(this.#context, { gain });
    const panner = new StereoPannerNode(this.#context, { pan });
    source.connect(level).connect(panner).connect(this.#input);
    source.onended = () => panner.disconnect();
    source.start();
    return { source, level, panner };
  }

  #fade({ source, level }: Channel): void {
    const now = this.#context.currentTime;
    level.gain.setTargetAtTime(0, now, FADE_SECONDS);
    source.stop(now + 5 * FADE_SECONDS);
  }

  #buffer(name: SoundName): AudioBuffer {
    let buffer = this.#buffers.get(name);
    if (!buffer) {
      const { sampleRate } = this.#context;
      const samples = synthesise(SOUNDS[name], sampleRate);
      buffer = new AudioBuffer({ length: samples.length, sampleRate });
      buffer.copyToChannel(samples, 0);
      this.#buffers.set(name, buffer);
    }
    return buffer;
  }
}
