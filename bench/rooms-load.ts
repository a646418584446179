// The second process of the rooms benchmark. Every player is a real socket that sends 60 inputs a second and is sent
// every snapshot. One in each room is the page's own session, and flies the others' ships from what it sees,
// because this process too has one core, and that can't predict for hundreds.
import { Client } from "colyseus.js";
import type { View } from "../client/match/view.ts";
import type { Session } from "../client/session/session.ts";
import { TICK_MS } from "../shared/core/time.ts";
import { quantizeInput, writeInputs } from "../shared/protocol/input-packet.ts";
import type { Lobby } from "../shared/protocol/lobby/lobby.ts";
import type { RoomMessages } from "../shared/protocol/lobby/messages.ts";
import { RULES_VERSION } from "../shared/protocol/version.ts";
import { idle } from "../shared/sim/world/input.ts";
import { codeOf, enter, PRIVATE_MATCH } from "./bench-server.ts";
import { startFrames } from "./frame-loop.ts";
import { ORDINARY } from "./ordinary.ts";
import { brawl } from "./pilot.ts";

export interface LoadOrder {
  port: number;
  rooms: number;
}

/** Totals so far. */
export interface LoadReport {
  clients: number;
  inputPackets: number;
  snapshots: number;
}

type Wingman = (view: View, delay: number) => void;

const report: LoadReport = { clients: 0, inputPackets: 0, snapshots: 0 };
const rooms: { leader: Session; view: View | null; wingmen: Wingman[] }[] = [];

async function joinAsWingman(port: number, code: string): Promise<Wingman> {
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
  const command = (order: object): void => room.send("command", order);
  return (view, delay) => {
    const input = quantizeInput(brawl(view, ship, command), delay);
    const firstTick = Math.floor(view.tick + delay);
    room.sendBytes(channel, writeInputs({ firstTick, ackTick: Math.floor(view.tick), inputs: [input] }));
    report.inputPackets++;
  };
}

startFrames((nowMs) => {
  for (const room of rooms) {
    const { match } = room.leader;
    if (!match) continue;
    const intent = room.view?.me ? brawl(room.view, room.view.me.id, (order) => match.command(order)) : idle();
    room.view = match.frame(nowMs, intent);
    if (room.view) for (const fly of room.wingmen) fly(room.view, match.stats.delayMs / TICK_MS);
  }
});

process.on("message", async ({ port, rooms: wanted }: LoadOrder) => {
  while (rooms.length < wanted) {
    const leader = await enter(port, (session) => session.create("Leader", PRIVATE_MATCH));
    const seats = Array.from({ length: ORDINARY.ships - 1 }, () => joinAsWingman(port, codeOf(leader)));
    rooms.push({ leader, view: null, wingmen: await Promise.all(seats) });
  }
  report.clients = rooms
    .flatMap(({ leader: { state } }) => (state.status === "in-room" ? state.lobby.members : []))
    .filter(({ connected }) => connected).length;
  process.send?.(report);
});
process.on("disconnect", () => process.exit());
