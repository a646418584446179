import { randomUUID } from "node:crypto";
import { cleanText } from "../../shared/core/text.ts";
import type { Person, Report } from "../../shared/protocol/admin/api.ts";
import { MAX_REASON_LENGTH } from "../../shared/protocol/admin/limits.ts";
import { CHAT_HISTORY } from "../../shared/protocol/lobby/chat.ts";
import type { Refusal } from "../../shared/sim/world/refusal.ts";
import type { Storage } from "../storage/storage.ts";
import { personOf, type RoomMember } from "./person.ts";

const HOUR_MS = 3_600_000;
const AN_HOUR = { reporter: 10, address: 60, process: 1000 };
const MAX_UNSAVED = 200;

export interface ReportRequest {
  reporter: RoomMember;
  reported: RoomMember;
  /** The room's code. */
  room: string;
  /** The id that the match is stored under. Empty or null in a lobby. */
  matchId: string | null;
  chat: readonly Report["chat"][number][];
  reason: string;
}

function keyOf({ profileId, memberId, name }: Person): string {
  return profileId || memberId || name;
}

/** Applies the limits on reports, and holds those that it accepts until the database has them. */
export class ReportQueue {
  readonly #storage: Storage;
  readonly #unsaved = new Set<Report>();
  #saving = false;
  /** The reports of the last hour. */
  #recent: { at: number; address: string; reporter: string; reported: string; place: string }[] = [];

  constructor(storage: Storage) {
    this.#storage = storage;
  }

  add(request: ReportRequest): Refusal {
    const [reporter, reported] = [personOf(request.reporter), personOf(request.reported)];
    const { room } = request;
    const matchId = request.matchId ?? "";
    const entry = {
      ...{ at: performance.now(), address: reporter.address, place: room + matchId },
      ...{ reporter: keyOf(reporter), reported: keyOf(reported) },
    };
    this.#recent = this.#recent.filter(({ at }) => at > entry.at - HOUR_MS);
    const own = this.#recent.filter((other) => other.reporter === entry.reporter);
    if (own.some((other) => other.reported === entry.reported && other.place === entry.place))
      return "already-reported";
    if (own.length >= AN_HOUR.reporter) return "many-reports";
    if (this.#recent.filter(({ address }) => address && address === entry.address).length >= AN_HOUR.address)
      return "many-network-reports";
    if (this.#recent.length >= AN_HOUR.process || this.#unsaved.size >= MAX_UNSAVED) return "reports-full";

    this.#recent.push(entry);
    this.#unsaved.add({
      ...{ id: randomUUID(), filedAt: Date.now(), reporter, reported, room, matchId },
      reason: cleanText(request.reason, MAX_REASON_LENGTH),
      chat: request.chat.slice(-CHAT_HISTORY).map(({ from, name, text }) => ({ from, name, text })),
    });
    void this.save();
    return null;
  }

  /** Stops at the first failure. The next call tries again. */
  async save(): Promise<void> {
    if (this.#saving) return;
    this.#saving = true;
    try {
      for (const report of this.#unsaved) {
        await this.#storage.query("saveReport", report);
        this.#unsaved.delete(report);
      }
    } catch {
      // Storage has logged the cause.
    }
    this.#saving = false;
  }
}
