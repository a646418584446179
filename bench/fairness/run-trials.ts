import { setTimeout as sleep } from "node:timers/promises";
import type { View } from "../../client/match/view.ts";
import type { Session } from "../../client/session/session.ts";
import { scriptedMatch } from "../../e2e/harness/scripted-match.ts";
import type { Match } from "../../shared/match/match.ts";
import { type Inputs, idle } from "../../shared/sim/world/input.ts";
import { connectSession, PRIVATE_MATCH, roomCodeOf, startBenchServer } from "../harness/bench-server.ts";
import { startFrameLoop } from "../harness/frame-loop.ts";
import { type NetworkProfile, STALL } from "./network-profile.ts";
import { type NetworkProxy, openNetworkProxy } from "./network-proxy.ts";
import type { Frame, Sample, Trial } from "./trial.ts";

/** Long enough for the clocks to measure the connection. */
const SETTLE_MS = 3000;
/** Long enough for the last shots that count to end on every screen. */
const TAIL_MS = 1500;

/** Trials that are played under the same conditions, and are added up. */
export interface Experiment<T extends Trial = Trial> {
  trials: readonly T[];
  /** The connection of each seat. The last is also that of any further seats. */
  profiles: readonly [NetworkProfile, ...NetworkProfile[]];
  stalls: boolean;
  compensated: boolean;
}

export interface Result {
  /** The stretch that counts. */
  fromMs: number;
  toMs: number;
  /** When each stall began. */
  stalls: readonly number[];
  /** The longest round trip among the seats. */
  roundTripMs: number;
  /** The delay and the correction in every frame, in one list for each client. */
  delays: Sample[][];
  corrections: Sample[][];
}

function withoutRewind(inputs: Inputs): Inputs {
  return new Map(Array.from(inputs, ([ship, input]) => [ship, { ...input, delay: 0, creatureLag: 0 }]));
}

function matchFor(trial: Trial, compensated: boolean): Match {
  const match = scriptedMatch(trial.script);
  return {
    ...match,
    advance(inputs) {
      const events = match.advance(compensated ? inputs : withoutRewind(inputs));
      trial.onTick(match.world, events, performance.now());
      return events;
    },
  };
}

function frameCallback(trial: Trial, sessions: readonly Session[], result: Result): () => void {
  const clients = sessions.map((session) => ({
    session,
    view: null as View | null,
    delays: [] as Sample[],
    corrections: [] as Sample[],
  }));
  result.delays.push(...clients.slice(0, trial.players).map(({ delays }) => delays));
  result.corrections.push(...clients.slice(0, trial.players).map(({ corrections }) => corrections));
  return () => {
    const nowMs = performance.now();
    const frames = clients.flatMap((client, seat): Frame[] => {
      const { match } = client.session;
      client.view = match?.frame(nowMs, client.view?.me ? trial.steer(seat, client.view, nowMs) : idle()) ?? null;
      if (!match || !client.view) return [];
      const { stats } = match;
      client.delays.push({ value: stats.delayMs, atMs: nowMs });
      client.corrections.push({ value: stats.correctionPx, atMs: nowMs });
      return [{ nowMs, view: client.view, stats }];
    });
    if (frames.length === sessions.length) trial.onFrame(frames);
  };
}

/** Plays the experiments side by side, each trial in a room of a real server, with the page's own sessions. */
export async function runExperiments(
  experiments: readonly Experiment[],
  seconds: number,
): Promise<Map<Experiment, Result>> {
  let nextMatch: Match;
  const server = await startBenchServer({ createMatch: () => nextMatch });
  const results = new Map<Experiment, Result>();
  const proxies: NetworkProxy[] = [];
  const sessions: Session[] = [];
  const callbacks: (() => void)[] = [];
  const stalls: number[] = [];
  const isStalled = (nowMs: number): boolean => stalls.some((began) => nowMs >= began && nowMs < began + STALL.stallMs);

  for (const experiment of experiments) {
    const ports: number[] = [];
    for (const profile of experiment.profiles) {
      const proxy = await openNetworkProxy(server.port, profile, experiment.stalls ? isStalled : () => false);
      proxies.push(proxy);
      ports.push(proxy.port);
    }
    const roundTripMs = Math.max(...experiment.profiles.map((profile) => profile.roundTripMs));
    const result = {
      fromMs: 0,
      toMs: 0,
      stalls: experiment.stalls ? stalls : [],
      roundTripMs,
      delays: [],
      corrections: [],
    };
    results.set(experiment, result);
    // One room at a time, so that each is given its own trial's match.
    for (const trial of experiment.trials) {
      nextMatch = matchFor(trial, experiment.compensated);
      const room = await enterRoom(trial, ports);
      sessions.push(...room);
      callbacks.push(frameCallback(trial, room, result));
    }
  }

  const fromMs = performance.now() + SETTLE_MS;
  const toMs = fromMs + seconds * 1000;
  for (const result of results.values()) Object.assign(result, { fromMs, toMs });
  for (let began = fromMs + STALL.stallEveryMs / 2; began < toMs; began += STALL.stallEveryMs) stalls.push(began);
  // Each room draws at its own moment in a frame. All at once, they would hold up the sockets for milliseconds.
  const stops: (() => void)[] = [];
  for (const callback of callbacks) {
    stops.push(startFrameLoop(callback));
    await sleep(2);
  }
  await sleep(toMs + TAIL_MS - performance.now());
  for (const stop of stops) stop();
  await Promise.all(sessions.map((session) => session.leave()));
  for (const proxy of proxies) proxy.close();
  await server.stop();
  return results;
}

async function enterRoom(trial: Trial, ports: readonly number[]): Promise<Session[]> {
  const portOf = (seat: number): number => (ports[seat] ?? ports.at(-1)) as number;
  const host = await connectSession(portOf(0), (session) => session.create("Pilot 1", PRIVATE_MATCH));
  const sessions = [host];
  for (let seat = 1; seat < trial.players + (trial.spectators ?? 0); seat++) {
    const options = { spectate: seat >= trial.players };
    sessions.push(
      await connectSession(portOf(seat), (session) => session.join(`Pilot ${seat + 1}`, roomCodeOf(host), options)),
    );
  }
  return sessions;
}
