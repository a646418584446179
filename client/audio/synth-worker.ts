// Synthesises every sound off the main thread, where the longest would hold up several frames.
import { SAMPLE_RATE, SOUNDS } from "./sound-bank.ts";
import { synthesise } from "./synth.ts";

for (const [name, patch] of Object.entries(SOUNDS)) {
  const samples = synthesise(patch, SAMPLE_RATE);
  postMessage({ name, samples }, { transfer: [samples.buffer] });
}
close();
