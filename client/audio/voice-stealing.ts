import { SOUNDS, type SoundName } from "./sound-bank.ts";
import type { SoundRequest } from "./sound-requests.ts";

/** These always get a voice, and no other sound takes it. */
const ESSENTIAL: readonly SoundName[] = ["own-hurt", "own-death", "victory", "defeat", "match-end"];

export interface PlayingSound {
  request: SoundRequest;
  startedAt: number;
  endsAt: number;
}

/** Its rank, plus its loudness, which is below 1. `left` is the fraction of it that is still to play. */
function importance({ priority, gain, name }: SoundRequest, left: number): number {
  return (ESSENTIAL.includes(name) ? 2 : Number(priority)) + gain * SOUNDS[name].peak * left;
}

/** The least important voice, or null if the new sound is no more important than that. */
export function voiceToSteal<Voice extends PlayingSound>(
  voices: readonly Voice[],
  request: SoundRequest,
  now: number,
): Voice | null {
  const importanceOf = (voice: Voice): number =>
    importance(voice.request, (voice.endsAt - now) / (voice.endsAt - voice.startedAt));
  const weakest = voices.reduce((a, b) => (importanceOf(b) < importanceOf(a) ? b : a));
  return ESSENTIAL.includes(request.name) || importanceOf(weakest) < importance(request, 1) ? weakest : null;
}
