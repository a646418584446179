import { setTimeout as sleep } from "node:timers/promises";
import { packSanction } from "../../shared/protocol/lobby/sanction-text.ts";
import type { Refusal } from "../../shared/sim/world/refusal.ts";
import type { Storage } from "../storage/storage.ts";
import { personOf, type RoomMember } from "./person.ts";
import { ReportQueue, type ReportRequest } from "./report-queue.ts";
import { SanctionList } from "./sanction-list.ts";
import { WatchPasses } from "./watch-passes.ts";

const POLL_MS = 1000;
/** Storage also does this after each match, but what has expired must go on a quiet server too. */
const EXPIRY_INTERVAL_MS = 3_600_000;

/** Reports, bans, mutes and renames, as the rooms of one process see them. */
export class Moderation {
  readonly sanctions: SanctionList;
  readonly watchPasses = new WatchPasses();
  readonly #storage: Storage;
  readonly #reports: ReportQueue;
  #expiryTimer: NodeJS.Timeout | undefined;
  #stopped = false;

  constructor(storage: Storage) {
    this.#storage = storage;
    this.sanctions = new SanctionList(storage);
    this.#reports = new ReportQueue(storage);
  }

  /** Resolves when the stored sanctions have been read. */
  async start(): Promise<void> {
    this.#expiryTimer = setInterval(() => void this.#storage.maintain(), EXPIRY_INTERVAL_MS).unref();
    // A database in memory starts empty, and no other process changes it.
    if (!this.#storage.isDurable) return;
    await this.sanctions.refresh();
    void this.#poll();
  }

  stop(): void {
    this.#stopped = true;
    clearInterval(this.#expiryTimer);
  }

  fileReport(request: ReportRequest): Refusal {
    return this.#reports.add(request);
  }

  muteRefusal(member: RoomMember): Refusal {
    const mute = this.sanctions.find("mute", personOf(member));
    return mute ? `muted:${packSanction(mute)}` : null;
  }

  async #poll(): Promise<void> {
    while (!this.#stopped) {
      await Promise.all([this.sanctions.refresh(), this.#reports.save()]);
      await sleep(POLL_MS, undefined, { ref: false });
    }
  }
}
