import type { Router } from "express";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import type { Log } from "../core/log.ts";
import type { Metrics } from "../core/metrics.ts";
import type { Limits } from "../limits/limits.ts";
import type { Matchmaker } from "../matchmaking/matchmaker.ts";
import type { Moderation } from "../moderation/moderation.ts";
import type { Storage } from "../storage/storage.ts";
import type { WordFilter } from "../words/word-filter.ts";
import type { AddressResolver } from "./client-address.ts";

export interface AppOptions {
  clientDir: string;
  maps: readonly ArenaMap[];
  version: string | undefined;
  /** Whether game sockets may connect to other ports than the page's. */
  directSockets: boolean;
  /** The address that players open, ending in a slash. */
  publicUrl: string | undefined;
  /** The other sites that may show the page in a frame. */
  embedOrigins: readonly string[];
  metricsToken: string | undefined;
  matchmaker: Matchmaker;
  storage: Storage;
  moderation: Moderation;
  adminRoutes: Router;
  words: WordFilter;
  addressResolver: AddressResolver;
  limits: Limits;
  log: Log;
  metrics: Metrics;
}
