import type { NetworkProfile } from "../../bench/fairness/network-profile.ts";
import type { Trial } from "../../bench/fairness/trial.ts";
import { scriptedMatch } from "../harness/scripted-match.ts";
import { fakeNetwork } from "./fake-network.ts";

const SETTLE_SECONDS = 3;
const TAIL_SECONDS = 1.5;

/** Plays one of the fairness benchmark's trials on the fake clock, with no stalls. */
export function runTrial(trial: Trial, profile: NetworkProfile, seconds: number) {
  const match = scriptedMatch(trial.script);
  const advance = (inputs) => {
    const events = match.advance(inputs);
    trial.onTick(match.world, events, time.nowMs);
    return events;
  };
  const { connect, time, run, eachMs } = fakeNetwork({ ...profile, match: { ...match, advance } });
  // A screen is never exactly in step with the server.
  const clients = Array.from({ length: trial.players }, () => connect(match.join({ name: "Pilot" }).id, 60.3));
  const delays: number[] = [];
  clients.forEach((client, seat) => {
    client.steer = (nowMs) => (client.view?.me ? trial.steer(seat, client.view, nowMs) : {});
  });
  let drawn = null;
  eachMs(() => {
    if (clients.some(({ view }) => !view) || clients[0].view === drawn) return;
    drawn = clients[0].view;
    for (const { views } of clients) views.splice(0, views.length - 1);
    delays.push(clients[0].remote.stats.delayMs);
    trial.onFrame(clients.map(({ view, remote }) => ({ nowMs: time.nowMs, view, stats: remote.stats })));
  });
  run(SETTLE_SECONDS + seconds + TAIL_SECONDS);
  const fromMs = SETTLE_SECONDS * 1000;
  return { delays, period: { fromMs, toMs: fromMs + seconds * 1000, stalls: [], roundTripMs: profile.roundTripMs } };
}
