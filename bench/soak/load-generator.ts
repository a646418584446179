// The load generator of the soak test, run as a child process. Its clients repeatedly join, play and leave.
import { randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { View } from "../../client/match/view.ts";
import type { Session } from "../../client/session/session.ts";
import { Random } from "../../shared/core/random.ts";
import { SECRET_LENGTH, secretFrom } from "../../shared/protocol/results/secret.ts";
import { idle } from "../../shared/sim/world/input.ts";
import { connectSession } from "../harness/bench-server.ts";
import { startFrameLoop } from "../harness/frame-loop.ts";
import { simulatedIntent } from "../harness/simulated-player.ts";

const CONCURRENT_CLIENTS = 12;
const [port = 0, minutes = 0] = process.argv.slice(2).map(Number);
const endMs = performance.now() + minutes * 60_000;
const random = new Random(1);
const playing = new Map<Session, View | null>();
let visits = 0;

const JOIN_METHODS: ((session: Session) => ReturnType<Session["play"]>)[] = [
  (session) => session.play("Visitor"),
  (session) => session.play("Regular"),
  (session) => session.play("Passer-by"),
  (session) => session.playSolo("Loner", "holdout"),
  (session) => session.create("Host", { access: "public", settings: { teams: true, fillTo: 4 }, start: true }),
];

/** Each visit has a profile of its own, so that its match is stored. */
function newSecret(): string {
  return secretFrom(randomBytes(SECRET_LENGTH));
}

async function runClient(): Promise<void> {
  while (performance.now() < endMs) {
    const session = await connectSession(port, random.pick(JOIN_METHODS), newSecret());
    playing.set(session, null);
    await sleep(Math.min(random.between(2000, 60_000), endMs - performance.now()));
    playing.delete(session);
    await session.leave();
    visits++;
  }
}

const stopFrames = startFrameLoop((nowMs) => {
  for (const [session, view] of playing) {
    const { match } = session;
    const intent = view?.me ? simulatedIntent(view, view.me.id, (request) => match?.command(request)) : idle();
    playing.set(session, match?.frame(nowMs, intent) ?? null);
  }
});
await Promise.all(Array.from({ length: CONCURRENT_CLIENTS }, runClient));
stopFrames();
process.send?.(visits, () => process.exit());
