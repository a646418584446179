// What a player hears of one frame, and from where.

import { ticks } from "../../shared/core/time.ts";
import { clamp, distance, type Vec } from "../../shared/core/vector.ts";
import { modeOf } from "../../shared/modes/registry.ts";
import type { Cue, CueName, Died, GameEvent } from "../../shared/sim/world/events.ts";
import type { View } from "../match/view.ts";
import type { SoundName } from "./sounds.ts";

export interface Heard {
  name: SoundName;
  gain: number;
  /** -1 for the left to 1 for the right. */
  pan: number;
  /** It is about the player or the whole match, so it is never crowded out by what is not. */
  vital: boolean;
}

/** A little past the corners of the screen. */
const EARSHOT = 1300;
/** Others are quieter than the player even when they are as close. */
const OTHERS_GAIN = 0.75;
const WIDEST_PAN = 0.8;
const PAN_REACH = 800;
/** Older news, such as what a tab catches up on, is not worth a sound. */
const STALE_TICKS = ticks(0.5);

const HEARD_EVERYWHERE: readonly CueName[] = ["core-hit", "wave-start", "wave-clear"];

export function centred(name: SoundName): Heard {
  return { name, gain: 1, pan: 0, vital: true };
}

function placed(name: SoundName, at: Vec, listener: Vec): Heard {
  const nearness = Math.max(0, 1 - distance(at, listener) / EARSHOT);
  const pan = clamp((at.x - listener.x) / PAN_REACH, -1, 1) * WIDEST_PAN;
  return { name, gain: OTHERS_GAIN * nearness ** 1.5, pan, vital: false };
}

/** Of several alike in one frame, only the loudest: together they would just be one louder sound. */
function loudestOfEach(all: readonly Heard[]): Heard[] {
  const loudest = new Map<SoundName, Heard>();
  for (const heard of all) if (heard.gain > (loudest.get(heard.name)?.gain ?? 0)) loudest.set(heard.name, heard);
  return [...loudest.values()];
}

export function eventsHeard(view: View, listener: Vec): Heard[] {
  const fresh = view.events.filter((event) => view.tick - event.tick <= STALE_TICKS);
  return loudestOfEach(fresh.flatMap((event) => soundsOf(event, view, listener)));
}

export function raysHeard(view: View, listener: Vec): Heard[] {
  if (view.paused) return [];
  return loudestOfEach(
    view.rays.map(({ kind, by, points, growth }) => {
      // A ray that is aimed at the listener is close, however far its muzzle is.
      const nearest = points.reduce(
        (a, b) => (distance(b, listener) < distance(a, listener) ? b : a),
        points[0] ?? listener,
      );
      const heard = by === view.me?.id ? centred(kind) : placed(kind, nearest, listener);
      return { ...heard, gain: heard.gain * growth };
    }),
  );
}

function soundsOf(event: GameEvent, view: View, listener: Vec): Heard[] {
  const me = view.me?.id;
  const there = (name: SoundName): Heard => placed(name, event, listener);
  switch (event.type) {
    case "fired":
      return [event.by === me ? centred(event.kind) : there(event.kind)];
    case "landed":
      // A hit on something alive is heard when the server says that it hurt.
      return event.target === 0 ? [there(event.missed ? "fizzle" : "wall-hit")] : [];
    case "hurt":
      if (event.target === me) return [centred("own-hurt")];
      return [event.by === me ? confirmation(there("own-hit")) : there("thud")];
    case "died":
      return deathSounds(event, me, there);
    case "exploded":
      return [there(event.falloff ? "explosion" : "shockwave")];
    case "arced":
      return [there("arc")];
    case "cue":
      return [cueSound(event, view, there)];
  }
}

/** It fades, or a team's many turrets would never be quiet, but a hit anywhere on screen is plain. */
function confirmation(heard: Heard): Heard {
  return { ...heard, gain: Math.min(1, 3 * heard.gain), vital: true };
}

function deathSounds(death: Died, me: number | undefined, there: (name: SoundName) => Heard): Heard[] {
  if (death.target === me) return [centred("own-death")];
  const burning = there(`${death.actorType}-death`);
  if (me === undefined || death.killer?.ship !== me) return [burning];
  return death.actorType === "ship" ? [confirmation(burning), centred("own-kill")] : [confirmation(burning)];
}

function cueSound({ cue, subject }: Cue, view: View, there: (name: SoundName) => Heard): Heard {
  if (cue === "match-end") return centred(endingOf(view));
  return subject === view.me?.id || HEARD_EVERYWHERE.includes(cue) ? centred(cue) : there(cue);
}

function endingOf({ status, me }: View): SoundName {
  if (!me || !status.over) return "match-end";
  return modeOf(status).hasWon(status, me.side) ? "victory" : "defeat";
}
