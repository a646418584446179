// The second process of the rooms benchmark: players on real sockets, with the page's own networking code.
import type { View } from "../../client/match/view.ts";
import type { Session } from "../../client/net/session.ts";
import { idle } from "../../shared/world/intent.ts";
import { fillRoom } from "./bench-server.ts";
import { startFrames } from "./frame-loop.ts";
import { ORDINARY } from "./ordinary.ts";
import { brawl } from "./pilot.ts";

export interface LoadOrder {
  port: number;
  rooms: number;
}

export interface LoadReport {
  clients: number;
  frames: number;
}

const players: { session: Session; view: View | null }[] = [];
let frames = 0;

startFrames((nowMs) => {
  frames++;
  for (const player of players) {
    const { match } = player.session;
    player.view = match?.frame(nowMs, player.view ? brawl(match, player.view) : idle()) ?? null;
  }
});

process.on("message", async ({ port, rooms }: LoadOrder) => {
  while (players.length < rooms * ORDINARY.ships) {
    players.push(...(await fillRoom(port, ORDINARY.ships)).map((session) => ({ session, view: null })));
  }
  const report: LoadReport = { clients: players.filter(({ session }) => session.match).length, frames };
  process.send?.(report);
});
process.on("disconnect", () => process.exit());
