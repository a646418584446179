import { expect } from "vitest";
import type { ServerProcess } from "../../harness/server-process.ts";
import { expectMatchAdvances, newPlayer } from "../../harness/socket-helpers.ts";
import { SocketPlayer } from "../../harness/socket-player.ts";

/** Adds a bystander to a server process: a player in a private room, whom no fault should affect. */
export async function withBystander(server: ServerProcess) {
  const bystander = new SocketPlayer(server.url);
  await bystander.create("Bystander", { access: "private", settings: { fillTo: 0 }, start: true });
  const { match } = bystander;
  return {
    ...server,
    bystander,
    /** Checks that the bystander's match continues on the same connection, and that a new player can join. */
    async expectStillServing() {
      await expectMatchAdvances(bystander);
      expect(bystander.match).toBe(match);
      const newcomer = newPlayer(server.url);
      expect(await newcomer.play("Newcomer")).toBeNull();
      await newcomer.leave();
    },
    async stop() {
      await bystander.leave();
      await server.child.signal("SIGINT");
    },
  };
}

export type ServerWithBystander = Awaited<ReturnType<typeof withBystander>>;
