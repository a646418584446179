// Chooses the sounds for one frame's events and rays, and sets their gain and pan by position.

import { ticks } from "../../shared/core/time.ts";
import { clamp, distance, type Vec } from "../../shared/core/vector.ts";
import { modeOf } from "../../shared/modes/registry.ts";
import type { Cue, CueName, Died, GameEvent } from "../../shared/sim/world/events.ts";
import type { View } from "../match/view.ts";
import type { SoundName } from "./sound-bank.ts";

export interface SoundRequest {
  name: SoundName;
  gain: number;
  /** -1 for the left to 1 for the right. */
  pan: number;
  /** It concerns the player or the whole match. Sounds without priority never take its voice. */
  priority: boolean;
}

/** A little past the corners of the screen. */
const MAX_DISTANCE = 1300;
/** Other actors are quieter than the player, even at distance 0. */
const OTHERS_GAIN = 0.75;
const MAX_PAN = 0.8;
const FULL_PAN_DISTANCE = 800;
/** Older events, such as those that a hidden tab receives late, play no sound. */
const STALE_TICKS = ticks(0.5);

const GLOBAL_CUES: readonly CueName[] = [
  "core-hit",
  "wave-start",
  "wave-clear",
  "sentry-down",
  "core-exposed",
  "boss-wakes",
  "boss-turns",
  "burn-down",
  "boss-enraged",
];

export function centred(name: SoundName): SoundRequest {
  return { name, gain: 1, pan: 0, priority: true };
}

function positional(name: SoundName, at: Vec, listener: Vec): SoundRequest {
  const nearness = Math.max(0, 1 - distance(at, listener) / MAX_DISTANCE);
  const pan = clamp((at.x - listener.x) / FULL_PAN_DISTANCE, -1, 1) * MAX_PAN;
  return { name, gain: OTHERS_GAIN * nearness ** 1.5, pan, priority: false };
}

/** Keeps only the loudest request for each sound: copies in one frame would only add volume. */
function loudestOfEach(all: readonly SoundRequest[]): SoundRequest[] {
  const loudest = new Map<SoundName, SoundRequest>();
  for (const request of all)
    if (request.gain > (loudest.get(request.name)?.gain ?? 0)) loudest.set(request.name, request);
  return [...loudest.values()];
}

export function eventSounds(view: View, listener: Vec): SoundRequest[] {
  const fresh = view.events.filter((event) => view.tick - event.tick <= STALE_TICKS);
  return loudestOfEach(fresh.flatMap((event) => soundsOf(event, view, listener)));
}

export function raySounds(view: View, listener: Vec): SoundRequest[] {
  if (view.paused) return [];
  return loudestOfEach(
    view.rays.map(({ kind, by, points, growth }) => {
      // A ray that is aimed at the listener is close, however far its muzzle is.
      const nearest = points.reduce(
        (a, b) => (distance(b, listener) < distance(a, listener) ? b : a),
        points[0] ?? listener,
      );
      const request = by === view.me?.id ? centred(kind) : positional(kind, nearest, listener);
      return { ...request, gain: request.gain * growth };
    }),
  );
}

function soundsOf(event: GameEvent, view: View, listener: Vec): SoundRequest[] {
  const me = view.me?.id;
  const atEvent = (name: SoundName): SoundRequest => positional(name, event, listener);
  switch (event.type) {
    case "fired":
      return [event.by === me ? centred(event.kind) : atEvent(event.kind)];
    case "landed":
      // A hit on an actor gets its sound from the server's `hurt` event.
      return event.target === 0 ? [atEvent(event.missed ? "fizzle" : "wall-hit")] : [];
    case "hurt":
      if (event.target === me) return [centred("own-hurt")];
      return [event.by === me ? hitFeedback(atEvent("own-hit")) : atEvent("thud")];
    case "died":
      return deathSounds(event, me, atEvent);
    case "exploded":
      return [atEvent(event.falloff ? "explosion" : "shockwave")];
    case "arced":
      return [atEvent("arc")];
    case "cue":
      return [cueSound(event, view, atEvent)];
  }
}

/**
 * Feedback for the player's own hit or kill. It is clear anywhere on screen, but still fades with distance, or the
 * player's distant turrets would be heard constantly.
 */
function hitFeedback(request: SoundRequest): SoundRequest {
  return { ...request, gain: Math.min(1, 3 * request.gain), priority: true };
}

function deathSounds(death: Died, me: number | undefined, atEvent: (name: SoundName) => SoundRequest): SoundRequest[] {
  if (death.target === me) return [centred("own-death")];
  const sound = atEvent(`${death.actorType}-death`);
  if (me === undefined || death.killer?.ship !== me) return [sound];
  return death.actorType === "ship" ? [hitFeedback(sound), centred("own-kill")] : [hitFeedback(sound)];
}

function cueSound({ cue, subject }: Cue, view: View, atEvent: (name: SoundName) => SoundRequest): SoundRequest {
  if (cue === "match-end") return centred(matchEndSound(view));
  return subject === view.me?.id || GLOBAL_CUES.includes(cue) ? centred(cue) : atEvent(cue);
}

function matchEndSound({ status, me }: View): SoundName {
  if (!me || !status.over) return "match-end";
  return modeOf(status).hasWon(status, me.side) ? "victory" : "defeat";
}
