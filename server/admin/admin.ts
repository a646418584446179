import type { Presence } from "colyseus";
import { Router } from "express";
import type { AddressResolver } from "../http/client-address.ts";
import type { RoomDirectory } from "../matchmaking/room-directory.ts";
import type { RoomServices } from "../rooms/game-room.ts";
import { apiRoutes } from "./api-routes.ts";
import { ChartHistory } from "./chart-history.ts";
import { ClusterRooms } from "./cluster-rooms.ts";
import { LocalRooms } from "./local-rooms.ts";
import { pageRoutes } from "./page-routes.ts";
import { requireToken } from "./require-token.ts";

const ENFORCE_INTERVAL_MS = 1000;

interface AdminOptions {
  adminToken?: string;
  redis?: string;
  name?: string;
  clientDir: string;
  directory: RoomDirectory;
  presence: Presence;
  addressResolver: AddressResolver;
}

export interface Admin {
  /** Empty without a token. */
  routes: Router;
  /** Call once Colyseus has given this process its id. */
  start(): Promise<void>;
  stop(): void;
}

/** A process with no token has no page, but still applies bans and answers the processes that have one. */
export function createAdmin(services: RoomServices, options: AdminOptions): Admin {
  const { moderation, storage, metrics, log } = services;
  const { adminToken, redis, presence } = options;
  const local = new LocalRooms(services.rooms, moderation, options.name ?? "");
  const rooms = new ClusterRooms(local, options.directory, presence);
  const history = new ChartHistory(metrics, presence, String(Number(redis ? new URL(redis).pathname.slice(1) : 0)));
  let timer: NodeJS.Timeout | undefined;

  async function applySanctions(): Promise<void> {
    await moderation.sanctions.refresh();
    local.enforceSanctions();
  }

  const routes = Router();
  if (adminToken) {
    const guard = requireToken(adminToken, options.addressResolver, log);
    routes.use(pageRoutes(options.clientDir), apiRoutes(guard, { storage, rooms, history, applySanctions }));
  }
  return {
    routes,
    async start() {
      timer = setInterval(() => local.enforceSanctions(), ENFORCE_INTERVAL_MS).unref();
      if (redis) await rooms.answerOtherProcesses();
      if (redis || adminToken) await history.start();
    },
    stop() {
      clearInterval(timer);
      history.stop();
    },
  };
}
