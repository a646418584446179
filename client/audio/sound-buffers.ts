import { SAMPLE_RATE, type SoundName } from "./sound-bank.ts";

export type SoundBuffers = ReadonlyMap<SoundName, AudioBuffer>;

/** Starts to synthesise the sounds in a worker. Each is added to the returned map when it is ready. */
export function loadSoundBuffers(): SoundBuffers {
  const buffers = new Map<SoundName, AudioBuffer>();
  const worker = new Worker(new URL("./synth-worker.ts", import.meta.url), { type: "module" });
  worker.onmessage = ({ data }: MessageEvent<{ name: SoundName; samples: Float32Array<ArrayBuffer> }>) => {
    const buffer = new AudioBuffer({ length: data.samples.length, sampleRate: SAMPLE_RATE });
    buffer.copyToChannel(data.samples, 0);
    buffers.set(data.name, buffer);
  };
  return buffers;
}
