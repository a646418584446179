// Sounds are computed once into samples, so that playing one costs the browser no more than a recording would.
import { Random } from "../../shared/core/random.ts";

/** One strand of a sound: a tone or a band of noise that glides in pitch as it dies away. */
export interface Layer {
  /** `hiss` is the noise around the pitch, and `rumble` the noise below it. */
  wave: "sine" | "bell" | "reed" | "buzz" | "hiss" | "rumble";
  /** Hertz, at its start and at its end. */
  pitch: readonly [number, number];
  seconds: number;
  gain?: number;
  /** Seconds before it begins, and that it takes to reach its full strength. */
  delay?: number;
  swell?: number;
  /** A shiver in its strength, in hertz. */
  flutter?: number;
}

export interface Recipe {
  /** Its loudest sample, 0 to 1. */
  peak: number;
  layers: readonly Layer[];
  /** How much of it comes back off the cavern's walls, 0 to 1. */
  echo?: number;
  /** It keeps its strength and loops. Its pitches must be steady, with whole cycles in its length. */
  held?: boolean;
}

const TURN = 2 * Math.PI;
/** Long enough not to click. */
const SHORTEST_SWELL = 0.003;
/** Unrelated lengths, so that the echoes blur instead of ringing. */
const ECHO_SECONDS = [0.071, 0.113, 0.187];
const ECHO_TAIL_SECONDS = 0.7;

const TONES = {
  sine: (angle: number): number => Math.sin(angle),
  bell: (angle: number): number => Math.sin(angle) + 0.3 * Math.sin(2 * angle) + 0.14 * Math.sin(4.2 * angle),
  reed: (angle: number): number => Math.tanh(3 * Math.sin(angle)),
  buzz: (angle: number): number => Math.sin(angle + 1.6 * Math.sin(angle) + 0.5 * Math.sin(3 * angle)),
};

export function synthesise(recipe: Recipe, rate: number): Float32Array<ArrayBuffer> {
  const dry = Math.max(...recipe.layers.map((layer) => (layer.delay ?? 0) + layer.seconds));
  const samples = new Float32Array(Math.ceil((dry + (recipe.echo ? ECHO_TAIL_SECONDS : 0)) * rate));
  for (const layer of recipe.layers) addLayer(samples, layer, rate, recipe.held ?? false);
  if (recipe.echo) addEchoes(samples, recipe.echo, rate);
  const scale = recipe.peak / samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0);
  return samples.map((sample) => sample * scale);
}

function addLayer(samples: Float32Array, layer: Layer, rate: number, held: boolean): void {
  const { seconds, gain = 1, delay = 0, swell = SHORTEST_SWELL, flutter = 0 } = layer;
  const [first, count] = [Math.floor(delay * rate), Math.floor(seconds * rate)];
  const next = voiceOf(layer.wave);
  const glide = (layer.pitch[1] / layer.pitch[0]) ** (1 / count);
  let step = (TURN * layer.pitch[0]) / rate;
  for (let i = 0; i < count; i++, step *= glide) {
    const time = i / rate;
    const left = (seconds - time) / (seconds - swell);
    const strength = held ? 1 : time < swell ? time / swell : left * left * left;
    const shiver = flutter ? 0.65 + 0.35 * Math.cos(TURN * flutter * time) : 1;
    samples[first + i] = (samples[first + i] ?? 0) + next(step) * gain * strength * shiver;
  }
}

/** Gives the next sample, for a pitch in radians a sample. */
function voiceOf(wave: Layer["wave"]): (step: number) => number {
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
  // A state-variable filter, which is stable for steps below 1. A narrow band holds less noise, so it is raised.
  return (step) => {
    const tuning = Math.min(step, 0.9);
    low += tuning * band;
    band += tuning * (random.between(-1, 1) - low - 0.8 * band);
    return (wave === "hiss" ? band : low) / Math.sqrt(tuning);
  };
}

function addEchoes(samples: Float32Array, share: number, rate: number): void {
  const dry = samples.slice();
  for (const seconds of ECHO_SECONDS) {
    const line = new Float32Array(Math.round(seconds * rate));
    let muffled = 0;
    for (let i = 0; i < samples.length; i++) {
      muffled += 0.25 * ((line[i % line.length] ?? 0) - muffled);
      line[i % line.length] = (dry[i] ?? 0) + 0.35 * muffled;
      const fade = Math.min(1, (samples.length - i) / (0.2 * rate));
      samples[i] = (samples[i] ?? 0) + muffled * share * 0.5 * fade;
    }
  }
}
