import { setTimeout as sleep } from "node:timers/promises";
import type { View } from "../../client/match/view.ts";
import type { Session } from "../../client/session/session.ts";
import { scriptedMatch } from "../../e2e/harness/scripted-match.ts";
import type { Match } from "../../shared/match/match.ts";
import { type Inputs, idle } from "../../shared/sim/world/input.ts";
import { connectSession, PRIVATE_MATCH, roomCodeOf, startBenchServer } from "../harness/bench-server.ts";
import { startFrameLoop } from "../harness/frame-loop.ts";
import { openPoorLink } from "./poor-link.ts";
import type { Frame, Trial } from "./trial.ts";

/** Long enough for the clocks to learn the connection. */
const SETTLE_MS = 2500;
/** Long enough for the last shots that count to end on every screen. */
const TAIL_MS = 1500;

export interface Run {
  /** The stretch that counts, by `performance.now()`. */
  fromMs: number;
  toMs: number;
  stalls: readonly number[];
}

function withoutDelays(inputs: Inputs): Inputs {
  return new Map(Array.from(inputs, ([ship, input]) => [ship, { ...input, delay: 0 }]));
}

function matchFor(trial: Trial, compensated: boolean): Match {
  const match = scriptedMatch(trial.script);
  return {
    ...match,
    advance(inputs) {
      const events = match.advance(compensated ? inputs : withoutDelays(inputs));
      trial.witness(match.world, events);
      return events;
    },
  };
}

function frameOf(trial: Trial, sessions: readonly Session[]): (nowMs: number) => void {
  const views: (View | undefined)[] = [];
  return (nowMs) => {
    const frames = sessions.flatMap(({ match }, seat): Frame[] => {
      const last = views[seat];
      const view = match?.frame(nowMs, last?.me ? trial.steer(seat, last, nowMs) : idle()) ?? undefined;
      views[seat] = view;
      return match && view ? [{ nowMs, view, stats: match.stats }] : [];
    });
    if (frames.length === sessions.length) trial.see(frames);
  };
}

/** Plays the trials side by side, each in a room of a real server, with the page's own sessions on a poor link. */
export async function runTrials(trials: readonly Trial[], seconds: number, compensated: boolean): Promise<Run> {
  const unclaimed = [...trials];
  const claimed = new WeakMap<Match, Trial>();
  const server = await startBenchServer({
    createMatch() {
      const trial = unclaimed.shift() as Trial;
      const match = matchFor(trial, compensated);
      claimed.set(match, trial);
      return match;
    },
  });
  const link = await openPoorLink(server.port);
  // The rooms open at once and in no set order, so each host finds out which trial it got.
  const rooms = await Promise.all(
    trials.map(async () => {
      const sessions = [await connectSession(link.port, (session) => session.create("Pilot 1", PRIVATE_MATCH))];
      const code = roomCodeOf(sessions[0] as Session);
      const trial = claimed.get(server.rooms.get(code)?.match as Match) as Trial;
      for (let seat = 1; seat < trial.players + (trial.spectators ?? 0); seat++) {
        const spectate = seat >= trial.players;
        sessions.push(
          await connectSession(link.port, (session) => session.join(`Pilot ${seat + 1}`, code, { spectate })),
        );
      }
      return { sessions, frame: frameOf(trial, sessions) };
    }),
  );

  const stopFrames = startFrameLoop((nowMs) => {
    for (const { frame } of rooms) frame(nowMs);
  });
  const fromMs = performance.now() + SETTLE_MS;
  await sleep(SETTLE_MS + seconds * 1000 + TAIL_MS);
  stopFrames();
  await Promise.all(rooms.flatMap(({ sessions }) => sessions.map((session) => session.leave())));
  link.close();
  await server.stop();
  return { fromMs, toMs: fromMs + seconds * 1000, stalls: link.stalls };
}
