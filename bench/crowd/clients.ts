// The crowd's sockets, in a child process. Each sends 60 inputs a second, and counts the bytes of its snapshots.
import { Client } from "colyseus.js";
import { quantizeInput, writeInputs } from "../../shared/protocol/input-packet.ts";
import type { RoomMessages } from "../../shared/protocol/lobby/messages.ts";
import { RULES_VERSION } from "../../shared/protocol/version.ts";
import { idle } from "../../shared/sim/world/input.ts";
import { startFrameLoop } from "../harness/frame-loop.ts";

export interface CrowdRequest {
  port: number;
  code: string;
  clients: number;
}

/** Colyseus's two bytes, and a WebSocket frame's four. */
const FRAMING_BYTES = 6;
const INPUTS = [quantizeInput(idle(), 0)];

const clients: { bytes: number; sendInput(): void }[] = [];

async function join({ port, code }: CrowdRequest): Promise<void> {
  const room = await new Client(`http://127.0.0.1:${port}`).joinById(code, { name: "Pilot", version: RULES_VERSION });
  let channel = 0;
  let firstTick = 0;
  const client = {
    bytes: 0,
    sendInput: () => room.sendBytes(channel, writeInputs({ firstTick: ++firstTick, inputs: INPUTS })),
  };
  room.onMessage("*", (type, message) => {
    if (typeof type === "number") client.bytes += (message as Uint8Array).length + FRAMING_BYTES;
    if (type === "match") channel = (message as RoomMessages["match"])?.channel ?? 0;
  });
  clients.push(client);
}

startFrameLoop(() => {
  for (const client of clients) client.sendInput();
});

// The answer is each client's bytes so far.
process.on("message", async (request: CrowdRequest) => {
  while (clients.length < request.clients) await join(request);
  process.send?.(clients.map(({ bytes }) => bytes));
});
process.on("disconnect", () => process.exit());
