import { SmoothedParam } from "./smoothed-param.ts";
import { SOUNDS, type SoundName } from "./sound-bank.ts";
import type { SoundBuffers } from "./sound-buffers.ts";
import type { SoundRequest } from "./sound-requests.ts";
import { type PlayingSound, voiceToSteal } from "./voice-stealing.ts";

export const MAX_VOICES = 24;
/** A repeat within this time is skipped unless it is louder, because the first would mask it. */
const REPEAT_SECONDS = 0.05;

/** Short sounds repeat often, so each gets a random detune to avoid monotony. */
const DETUNED = { underSeconds: 0.5, cents: 70 };

interface Channel {
  source: AudioBufferSourceNode;
  gain: SmoothedParam;
  pan: SmoothedParam;
}

type Voice = Channel & PlayingSound;

/** Plays sounds into a live or offline context, with at most MAX_VOICES at once and no clipping. */
export class Mixer {
  readonly #context: BaseAudioContext;
  readonly #input: AudioNode;
  /** The whole mix, before the player's volume. */
  readonly output: AudioNode;
  readonly #master: GainNode;
  readonly #buffers: SoundBuffers;
  readonly #loops = new Map<SoundName, Channel>();
  #voices: Voice[] = [];

  /** A sound that is not in `buffers` yet is skipped. */
  constructor(context: BaseAudioContext, buffers: SoundBuffers) {
    this.#buffers = buffers;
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
    this.output = new WaveShaperNode(context, { curve });
    this.#input.connect(this.output).connect(this.#master).connect(context.destination);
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
    const buffer = this.#buffers.get(request.name);
    if (!buffer || this.#voices.some(masks) || !this.#reserveVoice(request, now)) return;
    const { duration } = buffer;
    const channel = this.#open(request, buffer);
    if (duration < DETUNED.underSeconds) channel.source.detune.value = (Math.random() * 2 - 1) * DETUNED.cents;
    this.#voices.push({ ...channel, request, startedAt: now, endsAt: now + duration });
  }

  /** Call each frame with the loops that should be playing. The others fade out. */
  setLoops(requests: readonly SoundRequest[]): void {
    const now = this.#context.currentTime;
    for (const request of requests) {
      const buffer = this.#buffers.get(request.name);
      if (buffer && !this.#loops.has(request.name))
        this.#loops.set(request.name, this.#open({ ...request, gain: 0 }, buffer));
    }
    for (const [name, channel] of this.#loops) {
      const request = requests.find((each) => each.name === name);

      if (!request) {
        this.#fade(channel);
        this.#loops.delete(name);
        continue;
      }
      channel.gain.follow(request.gain, now);
      channel.pan.follow(request.pan, now);
    }
  }

  stopAll(): void {
    this.setLoops([]);
    for (const voice of this.#voices.splice(0)) this.#fade(voice);
  }

  /** When all voices are in use, steals the least important one. False if the new sound is no more important. */
  #reserveVoice(request: SoundRequest, now: number): boolean {
    if (this.#voices.length < MAX_VOICES) return true;
    const weakest = voiceToSteal(this.#voices, request, now);
    if (!weakest) return false;
    this.#fade(weakest);
    this.#voices.splice(this.#voices.indexOf(weakest), 1);
    return true;
  }

  #open({ name, gain, pan }: SoundRequest, buffer: AudioBuffer): Channel {
    const source = new AudioBufferSourceNode(this.#context, { buffer, loop: SOUNDS[name].looped });
    const level = new GainNode(this.#context, { gain });
    const panner = new StereoPannerNode(this.#context, { pan });
    source.connect(level).connect(panner).connect(this.#input);
    source.onended = () => panner.disconnect();
    source.start();
    return { source, gain: new SmoothedParam(level.gain, gain), pan: new SmoothedParam(panner.pan, pan) };
  }

  #fade({ source, gain }: Channel): void {
    source.stop(gain.rampTo(0, this.#context.currentTime));
  }
}
