import { SOUNDS, type SoundName } from "./sound-bank.ts";
import type { SoundRequest } from "./sound-requests.ts";

/** These always get a voice, and no other sound takes it. */
const ESSENTIAL: readonly SoundName[] = ["own-hurt", "own-death", "victory", "defeat", "match-end"];

function isEssential({ priority, name }: SoundRequest): boolean {
  return priority && ESSENTIAL.includes(name);
}

export interface PlayingSound {
  request: SoundRequest;
  startedAt: number;
  endsAt: number;
}

/** Its rank, plus its loudness, which is below 1. `left` is the fraction of it that is still to play. */
function importance(request: SoundRequest, left: number): number {
  return (isEssential(request) ? 2 : Number(request.priority)) + request.gain * SOUNDS[request.name].peak * left;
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
  return isEssential(request) || importanceOf(weakest) < importance(request, 1) ? weakest : null;
}
