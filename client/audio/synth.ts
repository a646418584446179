// Each sound is synthesised once into samples, so playing it costs the same as playing a recording.
import { Random } from "../../shared/core/random.ts";

/** One layer of a sound: a tone or filtered noise, with a pitch sweep and a decay. */
export interface Layer {
  /** `hiss` is band-pass noise at the pitch, and `rumble` is low-pass noise. */
  wave: "sine" | "bell" | "reed" | "buzz" | "hiss" | "rumble";
  /** Hertz, at its start and at its end. */
  pitch: readonly [number, number];
  seconds: number;
  gain?: number;
  /** Seconds before it starts, and seconds from its start to full amplitude. */
  delay?: number;
  attack?: number;
  /** The rate of amplitude modulation, in hertz. */
  tremolo?: number;
}

export interface Patch {
  /** Its loudest sample, 0 to 1. */
  peak: number;
  layers: readonly Layer[];
  /** The echo's level, 0 to 1. */
  echo?: number;
  /** It loops with no envelope. Its pitches must be constant, with a whole number of cycles in its length. */
  looped?: boolean;
}

const TURN = 2 * Math.PI;
/** Long enough to avoid a click. */
const MIN_ATTACK = 0.003;
/** Unrelated lengths, so that the echoes blur instead of ringing. */
const ECHO_SECONDS = [0.071, 0.113, 0.187];
const ECHO_TAIL_SECONDS = 0.7;

const TONES = {
  sine: (angle: number): number => Math.sin(angle),
  bell: (angle: number): number => Math.sin(angle) + 0.3 * Math.sin(2 * angle) + 0.14 * Math.sin(4.2 * angle),
  reed: (angle: number): number => Math.tanh(3 * Math.sin(angle)),
  buzz: (angle: number): number => Math.sin(angle + 1.6 * Math.sin(angle) + 0.5 * Math.sin(3 * angle)),
};

export function synthesise(patch: Patch, rate: number): Float32Array<ArrayBuffer> {
  const dry = Math.max(...patch.layers.map((layer) => (layer.delay ?? 0) + layer.seconds));
  const samples = new Float32Array(Math.ceil((dry + (patch.echo ? ECHO_TAIL_SECONDS : 0)) * rate));
  for (const layer of patch.layers) addLayer(samples, layer, rate, patch.looped ?? false);
  if (patch.echo) addEchoes(samples, patch.echo, rate);
  const scale = patch.peak / samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
  return samples.map((sample) => sample * scale);
}

function addLayer(samples: Float32Array, layer: Layer, rate: number, looped: boolean): void {
  const { seconds, gain = 1, delay = 0, attack = MIN_ATTACK, tremolo = 0 } = layer;
  const [first, count] = [Math.floor(delay * rate), Math.floor(seconds * rate)];
  const next = createOscillator(layer.wave);
  const glide = (layer.pitch[1] / layer.pitch[0]) ** (1 / count);
  let step = (TURN * layer.pitch[0]) / rate;
  for (let i = 0; i < count; i++, step *= glide) {
    const time = i / rate;
    const left = (seconds - time) / (seconds - attack);
    const strength = looped ? 1 : time < attack ? time / attack : left * left * left;
    const modulation = tremolo ? 0.65 + 0.35 * Math.cos(TURN * tremolo * time) : 1;
    samples[first + i] = (samples[first + i] ?? 0) + next(step) * gain * strength * modulation;
  }
}

/** Returns a function that gives the next sample, for a pitch in radians per sample. */
function createOscillator(wave: Layer["wave"]): (step: number) => number {
  if (wave !== "hiss" && wave !== "rumble") {
    const tone = TONES[wave];
    let angle = 0;
    return (step) => {
      angle += step;
      return tone(angle);
    };
  }
  const random = new Random(1);
  let [low, band] = [0, 0];
  // A state-variable filter, stable for steps below 1. A narrow band passes less noise, so the output is scaled up.
  return (step) => {
    const tuning = Math.min(step, 0.9);
    low += tuning * band;
    band += tuning * (random.between(-1, 1) - low - 0.8 * band);
    return (wave === "hiss" ? band : low) / Math.sqrt(tuning);
  };
}

function addEchoes(samples: Float32Array, level: number, rate: number): void {
  const dry = samples.slice();
  for (const seconds of ECHO_SECONDS) {
    const line = new Float32Array(Math.round(seconds * rate));
    let muffled = 0;
    for (let i = 0; i < samples.length; i++) {
      muffled += 0.25 * ((line[i % line.length] ?? 0) - muffled);
      line[i % line.length] = (dry[i] ?? 0) + 0.35 * muffled;
      const fade = Math.min(1, (samples.length - i) / (0.2 * rate));
      samples[i] = (samples[i] ?? 0) + muffled * level * 0.5 * fade;
    }
  }
}
