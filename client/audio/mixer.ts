import { SOUNDS, type SoundName } from "./sound-bank.ts";
import type { SoundRequest } from "./sound-requests.ts";
import { synthesise } from "./synth.ts";

export const MAX_VOICES = 24;
/** A repeat within this time is skipped unless it is louder, because the first would mask it. */
const REPEAT_SECONDS = 0.05;
const FADE_SECONDS = 0.015;
/** A loop fades out this long after its last update, so that none keeps playing after a match. */
const LOOP_TIMEOUT_SECONDS = 0.25;
/** Short sounds repeat often, so each gets a random detune to avoid monotony. */
const DETUNED = { underSeconds: 0.5, cents: 70 };

interface Channel {
  source: AudioBufferSourceNode;
  level: GainNode;
  panner: StereoPannerNode;
}

interface Voice extends Channel {
  request: SoundRequest;
  startedAt: number;
  endsAt: number;
}

/** Plays sounds into a live or offline context, with at most MAX_VOICES at once and no clipping. */
export class Mixer {
  readonly #context: BaseAudioContext;
  readonly #input: AudioNode;
  readonly #master: GainNode;
  readonly #buffers = new Map<SoundName, AudioBuffer>();
  readonly #loops = new Map<SoundName, Channel>();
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
    // The compressor lets sudden peaks through, so a soft clipper follows it.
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

  play(request: SoundRequest): void {
    const now = this.#context.currentTime;
    this.#voices = this.#voices.filter((voice) => voice.endsAt > now);
    const masks = ({ request: { name, gain }, startedAt }: Voice): boolean =>
      name === request.name && now - startedAt < REPEAT_SECONDS && gain >= request.gain;
    if (this.#voices.some(masks) || !this.#reserveVoice(request, now)) return;
    const { duration } = this.#buffer(request.name);
    const channel = this.#open(request);
    if (duration < DETUNED.underSeconds) channel.source.detune.value = (Math.random() * 2 - 1) * DETUNED.cents;
    this.#voices.push({ ...channel, request, startedAt: now, endsAt: now + duration });
  }

  /** Call each frame with the loops that should be playing. The others fade out. */
  setLoops(requests: readonly SoundRequest[]): void {
    const now = this.#context.currentTime;
    for (const request of requests) {
      if (!this.#loops.has(request.name)) this.#loops.set(request.name, this.#open({ ...request, gain: 0 }));
    }
    for (const [name, channel] of this.#loops) {
      const request = requests.find((each) => each.name === name);
      channel.level.gain.cancelScheduledValues(now);
      if (!request) {
        this.#fade(channel);
        this.#loops.delete(name);
        continue;
      }
      channel.level.gain
        .setTargetAtTime(request.gain, now, FADE_SECONDS)
        .setTargetAtTime(0, now + LOOP_TIMEOUT_SECONDS, FADE_SECONDS);
      channel.panner.pan.setTargetAtTime(request.pan, now, FADE_SECONDS);
    }
  }

  stopAll(): void {
    this.setLoops([]);
    for (const voice of this.#voices.splice(0)) this.#fade(voice);
  }

  /** When all voices are in use, steals the least important one. False if the new sound is no more important. */
  #reserveVoice(request: SoundRequest, now: number): boolean {
    if (this.#voices.length < MAX_VOICES) return true;
    const weight = ({ priority, gain, name }: SoundRequest, left: number): number =>
      Number(priority) + gain * SOUNDS[name].peak * left;
    const weightOf = (voice: Voice): number =>
      weight(voice.request, (voice.endsAt - now) / (voice.endsAt - voice.startedAt));
    const weakest = this.#voices.reduce((a, b) => (weightOf(b) < weightOf(a) ? b : a));
    if (weightOf(weakest) >= weight(request, 1)) return false;
    this.#fade(weakest);
    this.#voices.splice(this.#voices.indexOf(weakest), 1);
    return true;
  }

  #open({ name, gain, pan }: SoundRequest): Channel {
    const source = new AudioBufferSourceNode(this.#context, { buffer: this.#buffer(name), loop: SOUNDS[name].looped });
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
