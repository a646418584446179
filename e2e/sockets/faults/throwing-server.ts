// A server process whose matches throw: in the step for a ship named Step, and in the handler of any command.
import { startTestServer } from "../../harness/test-server.ts";

const server = await startTestServer({
  timers: { seatReservation: 3 },
  limits: { messages: 100_000, backlog: 64 },
  prepare(match) {
    const advance = match.advance.bind(match);
    match.advance = (inputs) => {
      if (match.world.tick > 30 && match.world.ships.some(({ name }) => name === "Step"))
        throw new Error("injected fault in step");
      return advance(inputs);
    };
    match.command = () => {
      throw new Error("injected fault in handler");
    };
  },
});
console.log(server.url);
