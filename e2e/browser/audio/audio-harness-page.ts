// Runs in the browser: plays the game's sounds through its own mixer into an offline context, and measures the result.

import { Mixer } from "../../../client/audio/mixer.ts";
import { SOUNDS } from "../../../client/audio/sound-bank.ts";
import { centred } from "../../../client/audio/sound-requests.ts";

import { synthesise } from "../../../client/audio/synth.ts";

const RATE = 32_000;
const NAMES = Object.keys(SOUNDS);
/** Half an octave apart, from 60 Hz to 7.7 kHz. */
const BANDS = Array.from({ length: 15 }, (_, band) => 60 * 2 ** (band / 2));
/** Seconds, finer at the start, where most sounds are. */
const SLICES = [0, 0.03, 0.06, 0.1, 0.15, 0.22, 0.3, 0.45, 0.7, 1, 1.5];
/** Seconds for a new compressor to reach its steady gain. */
const WARM_UP = 0.4;

const buffers = new Map();
for (const name of NAMES) {
  const samples = synthesise(SOUNDS[name], RATE);
  buffers.set(name, new AudioBuffer({ length: samples.length, sampleRate: RATE }));
  buffers.get(name).copyToChannel(samples, 0);
}

const peakOf = (samples) => samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);

/** Calls `frame` every 20 ms for the first `playing` seconds, and returns both channels. */
async function record(seconds, playing, frame) {
  const context = new OfflineAudioContext(2, (WARM_UP + seconds) * RATE, RATE);
  const mixer = new Mixer(context, buffers);
  for (let index = 0; index * 0.02 <= playing; index++) {
    context.suspend(WARM_UP + index * 0.02).then(() => {
      frame(mixer, index);
      context.resume();
    });
  }
  const buffer = await context.startRendering();
  return [0, 1].map((channel) => buffer.getChannelData(channel).slice(WARM_UP * RATE));
}

/**
 * A sound's energy per frequency band and time slice, as a unit vector, so that loudness doesn't affect comparisons.
 */
async function spectrogram(samples) {
  const context = new OfflineAudioContext(BANDS.length, samples.length, RATE);
  const source = new AudioBufferSourceNode(context, {
    buffer: new AudioBuffer({ length: samples.length, sampleRate: RATE }),
  });
  source.buffer.copyToChannel(samples, 0);
  const merger = new ChannelMergerNode(context, { numberOfInputs: BANDS.length });
  BANDS.forEach((frequency, band) => {
    source.connect(new BiquadFilterNode(context, { type: "bandpass", frequency, Q: 6 })).connect(merger, 0, band);
  });
  merger.connect(context.destination);
  source.start();
  const split = await context.startRendering();
  const strengths = BANDS.flatMap((_, band) =>
    SLICES.slice(1).map((end, slice) => {
      const part = split.getChannelData(band).subarray(SLICES[slice] * RATE, end * RATE);
      return Math.sqrt(part.reduce((sum, sample) => sum + sample * sample, 0));
    }),
  );
  const size = Math.hypot(...strengths);
  return strengths.map((strength) => strength / size);
}

window.audioHarness = {
  async measureAll() {
    const results = [];
    for (const name of NAMES) {
      const [left] = SOUNDS[name].looped
        ? await record(2.6, 1.2, (mixer, index) => mixer.setLoops(index < 55 ? [centred(name)] : []))
        : await record(2.6, 0, (mixer) => mixer.play(centred(name)));
      const spectrum = await spectrogram(left.subarray(0, SLICES.at(-1) * RATE));
      results.push({ name, peak: peakOf(left), tail: peakOf(left.subarray(-RATE / 50)), spectrum });
    }
    return results;
  },

  async peaks(request, volume) {
    const channels = await record(0.3, 0, (mixer) => {
      mixer.volume = volume;
      mixer.play({ ...centred("tick"), ...request });
    });
    return channels.map(peakOf);
  },

  /**
   * Plays every sound on the left in every frame, and optionally one quiet priority sound on the right halfway through.
   */
  async overload(withPriority) {
    let maxVoices = 0;
    const [left, right] = await record(1.2, 1, (mixer, index) => {
      for (const name of NAMES) if (!SOUNDS[name].looped) mixer.play({ name, gain: 1, pan: -1, priority: false });
      if (withPriority && index === 25) mixer.play({ ...centred("click"), pan: 1 });
      maxVoices = Math.max(maxVoices, mixer.voices);
    });
    return { maxVoices, left: peakOf(left), right: peakOf(right) };
  },
};
