// The load generator of the rooms benchmark, run as a child process. Every player is a real socket that sends 60 inputs
// a second and receives every snapshot. One core can't run prediction for hundreds of clients, so only one in each room
// (the leader) is a full Session. The inputs of the others (its followers) are computed from the leader's view.
import { Client } from "colyseus.js";
import type { View } from "../../client/match/view.ts";
import type { Session } from "../../client/session/session.ts";
import { TICK_MS } from "../../shared/core/time.ts";
import { quantizeInput, writeInputs } from "../../shared/protocol/input-packet.ts";
import type { Lobby } from "../../shared/protocol/lobby/lobby.ts";
import type { RoomMessages } from "../../shared/protocol/lobby/messages.ts";
import { RULES_VERSION } from "../../shared/protocol/version.ts";
import { idle } from "../../shared/sim/world/input.ts";
import { connectSession, PRIVATE_MATCH, roomCodeOf } from "../harness/bench-server.ts";
import { startFrameLoop } from "../harness/frame-loop.ts";
import { simulatedIntent } from "../harness/simulated-player.ts";
import { TYPICAL_MATCH } from "../scenes/typical-match.ts";

export interface LoadRequest {
  port: number;
  rooms: number;
}

/** Totals so far. */
export interface LoadReport {
  clients: number;
  inputPackets: number;
  snapshots: number;
}

type Follower = (view: View, delay: number) => void;

const report: LoadReport = { clients: 0, inputPackets: 0, snapshots: 0 };
const rooms: { leader: Session; view: View | null; followers: Follower[] }[] = [];

async function joinAsFollower(port: number, code: string): Promise<Follower> {
  const room = await new Client(`http://127.0.0.1:${port}`).joinById(code, { name: "Wingman", version: RULES_VERSION });
  let channel = 0;
  let ship = 0;
  room.onMessage("*", (type, message) => {
    if (typeof type === "number") report.snapshots++;
    if (type === "match") channel = (message as RoomMessages["match"])?.channel ?? 0;
  });
  room.onStateChange(() => {
    ship = (room.state.toJSON() as Lobby).members.find(({ id }) => id === room.sessionId)?.ship ?? 0;
  });
  const command = (request: object): void => room.send("command", request);
  return (view, delay) => {
    const input = quantizeInput(simulatedIntent(view, ship, command), delay);
    const firstTick = Math.floor(view.shipTick + delay);
    room.sendBytes(channel, writeInputs({ firstTick, inputs: [input] }));
    report.inputPackets++;
  };
}

startFrameLoop((nowMs) => {
  for (const room of rooms) {
    const { match } = room.leader;
    if (!match) continue;
    const intent = room.view?.me
      ? simulatedIntent(room.view, room.view.me.id, (request) => match.command(request))
      : idle();
    room.view = match.frame(nowMs, intent);
    if (room.view) for (const sendInput of room.followers) sendInput(room.view, match.stats.delayMs / TICK_MS);
  }
});

process.on("message", async ({ port, rooms: wanted }: LoadRequest) => {
  while (rooms.length < wanted) {
    const leader = await connectSession(port, (session) => session.create("Leader", PRIVATE_MATCH));
    const joins = Array.from({ length: TYPICAL_MATCH.ships - 1 }, () => joinAsFollower(port, roomCodeOf(leader)));
    rooms.push({ leader, view: null, followers: await Promise.all(joins) });
  }
  report.clients = rooms
    .flatMap(({ leader: { state } }) => (state.status === "in-room" ? state.lobby.members : []))
    .filter(({ connected }) => connected).length;
  process.send?.(report);
});
process.on("disconnect", () => process.exit());
