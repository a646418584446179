import { oneWayMs } from "../../bench/fairness/network-profile.ts";
import type { View } from "../../client/match/view.ts";
import { RemoteMatch } from "../../client/net/remote-match.ts";
import { MatchReplicator } from "../../server/replication/match-replicator.ts";
import type { PartId } from "../../shared/content/parts.ts";
import { Random } from "../../shared/core/random.ts";
import { TICK_MS } from "../../shared/core/time.ts";
import type { Polygon } from "../../shared/maps/arena-map.ts";
import { spawnShip } from "../../shared/sim/lifecycle/spawn-ship.ts";
import { weaponOf } from "../../shared/sim/weapons/weapon.ts";
import type { GameEvent } from "../../shared/sim/world/events.ts";
import { type Intent, idle } from "../../shared/sim/world/input.ts";
import { scriptedMatch } from "../harness/scripted-match.ts";

export const POOR = { roundTripMs: 150, jitterMs: 30 };

/** The real host and real clients on a fake clock and network, so that a test of timing is exact and quick. */
export function fakeNetwork({
  roundTripMs = 0,
  jitterMs = 0,
  loss = 0,
  walls = [] as Polygon[],
  match = scriptedMatch({ map: { width: 4000, height: 2000, walls, spawns: [] } }),
} = {}) {
  const { world } = match;
  const serverEvents: GameEvent[] = [];
  const host = new MatchReplicator({
    ...match,
    advance(inputs) {
      const events = match.advance(inputs);
      serverEvents.push(...events);
      return events;
    },
  });
  const random = new Random(3);
  const time = { nowMs: 0, nextTickMs: 0, stalledUntilMs: 0 };
  const everyMs: (() => void)[] = [];

  /** One direction of a socket: it delays, but never loses or reorders. */
  function pipe(deliver: (bytes: Uint8Array) => void) {
    const queue: { dueMs: number; bytes: Uint8Array }[] = [];
    everyMs.push(() => {
      while (queue[0] && queue[0].dueMs <= time.nowMs && time.nowMs >= time.stalledUntilMs)
        deliver(queue.shift()!.bytes);
    });
    return (bytes: Uint8Array) => {
      queue.push({ bytes: bytes.slice(), dueMs: time.nowMs + oneWayMs({ roundTripMs, jitterMs, loss }, random) });
    };
  }

  function connect(shipId: number, fps: number) {
    const key = `client ${everyMs.length}`;
    const up = pipe((bytes) => host.receive(key, bytes, time.nowMs));
    const remote = new RemoteMatch({ map: world.map, send: up, command: async () => null });
    host.connect(key, shipId, {
      send: pipe((bytes) => remote.receive(bytes, time.nowMs)),
      roundTripMs: () => roundTripMs + jitterMs,
    });
    const client = {
      remote,
      /** Sends bytes as if this client had. */
      forge: up,
      views: [] as View[],
      hidden: false,
      steer: (_nowMs: number): Partial<Intent> => ({}),
      get view() {
        return this.views.at(-1)!;
      },
      saw: (type: GameEvent["type"]) =>
        client.views.flatMap(({ events }) => events).filter((event) => event.type === type),
    };
    let nextFrameMs = time.nowMs;
    everyMs.push(() => {
      if (time.nowMs < nextFrameMs) return;
      nextFrameMs += 1000 / fps;
      const view = client.hidden ? null : remote.frame(time.nowMs, { ...idle(), ...client.steer(time.nowMs) });
      if (view) client.views.push({ ...view, shots: view.shots.map((shot) => ({ ...shot })) });
    });
    return client;
  }

  return {
    world,
    host,
    time,
    connect,
    serverEvents: (type: GameEvent["type"]) => serverEvents.filter((event) => event.type === type),
    player([x, y]: [number, number], { parts = [] as PartId[], fps = 60 } = {}) {
      const ship = match.join({ name: "Pilot" });
      spawnShip(world, ship, { x, y });
      Object.assign(ship, { shielded: false, weapon: weaponOf(parts) });
      return Object.assign(connect(ship.id, fps), { ship });
    },
    eachMs: (task: () => void) => everyMs.push(task),
    spectator: () => connect(0, 60),
    stall(ms: number) {
      time.stalledUntilMs = time.nowMs + ms;
    },
    run(seconds: number, eachTick?: () => void) {
      for (const endMs = time.nowMs + seconds * 1000; time.nowMs < endMs; time.nowMs++) {
        if (time.nowMs >= time.nextTickMs) {
          host.tick(time.nextTickMs);
          time.nextTickMs += TICK_MS;
          eachTick?.();
        }
        for (const task of everyMs) task();
      }
    },
  };
}
