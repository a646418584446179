import { randomBytes } from "node:crypto";
import { TICK_RATE } from "../../shared/core/time.ts";
import type { Match } from "../../shared/match/match.ts";
import type { MatchSettings } from "../../shared/match/match-settings.ts";
import { LOBBY_MODES } from "../../shared/modes/registry.ts";
import type { SavedMatch } from "../../shared/protocol/lobby/lobby.ts";
import { isUploadedMapId } from "../../shared/protocol/uploads/uploaded-map-id.ts";
import type { Log } from "../core/log.ts";
import { ReplayRecorder } from "../replays/replay-recorder.ts";
import type { Storage } from "../storage/storage.ts";
import { Participants } from "./participants.ts";

const ID_BYTES = 16;
/** A shorter match that everyone left is stored only if a rating depends on it. */
const MIN_ABANDONED_SECONDS = 30;

export interface RecordingOptions {
  settings: MatchSettings;
  /** As at the start, so that a losing host can't make the match unrated. */
  isPublic: boolean;
  storage: Storage;
  log: Log;
  onChange(saved: SavedMatch): void;
}

/** Records a room's match, and stores its results and replay each time that it ends. */
export class MatchRecording {
  /** The match to run in place of the one that was given. */
  readonly match: Match;
  readonly participants: Participants;
  readonly id = randomBytes(ID_BYTES).toString("hex");
  readonly #startedAt = Date.now();
  readonly #options: RecordingOptions;
  readonly #replay: ReplayRecorder;
  #revision = 0;
  #wasOver = false;

  constructor(match: Match, options: RecordingOptions) {
    const { world } = match;
    const participants = new Participants(world);
    this.participants = participants;
    this.#options = options;
    this.#replay = new ReplayRecorder(match);
    this.match = {
      ...match,
      advance: (inputs) => {
        const events = match.advance(inputs);
        const { over } = world.mode.status;
        const hadEnded = this.#wasOver;
        this.#wasOver = over;
        if (over && hadEnded) return events;
        this.#replay.record(events);
        participants.teamSize = Math.max(participants.teamSize, world.ships.length);
        if (over) void this.#save(false);
        return events;
      },
      leave(shipId, reason = "quit") {
        participants.leave(shipId, reason);
        match.leave(shipId, reason);
      },
    };
  }

  /** Call when the room is done with the match. Stores it if its players left it unfinished. */
  close(): void {
    if (this.#wasOver) return;
    const { isEmpty, profileCount } = this.participants;
    const isLong = this.match.world.tick >= MIN_ABANDONED_SECONDS * TICK_RATE;
    // If players are still there, the server ended the match, and that must cost nobody a rating.
    const wasLeft = isEmpty && ((profileCount > 0 && isLong) || (profileCount > 1 && this.#options.isPublic));
    if (wasLeft || this.#revision > 0) void this.#save(true);
    this.#wasOver = true;
  }

  async #save(abandoned: boolean): Promise<void> {
    const { settings, isPublic, storage, log, onChange } = this.#options;
    const { tick, map, mode } = this.match.world;
    const reached = LOBBY_MODES.find(({ id }) => id === mode.status.mode)?.record?.value(mode.status) ?? null;
    // Its author can make an uploaded map as easy as they like, so a run on one is no record.
    const record = isUploadedMapId(map.id) ? null : reached;
    const [id, revision] = [this.id, ++this.#revision];
    const players = this.participants.results(reached === null);
    if (players.length === 0) return;
    const match = {
      ...{ id, revision, mode: mode.status.mode, map: map.id, difficulty: settings.difficulty },
      ...{ startedAt: this.#startedAt, endedAt: Date.now(), seconds: Math.round(tick / TICK_RATE) },
      ...{ teamSize: this.participants.teamSize, isPublic, abandoned, record, players },
    };
    onChange({ status: "saving", id: "", canPost: false });
    const replay = this.#replay.finish().catch((error: unknown) => {
      log.error({ err: error }, "a replay could not be written");
      return null;
    });
    const stored = await storage.save(replay.then((bytes) => ({ ...match, replay: bytes })));
    if (revision !== this.#revision) return;
    if (stored)
      onChange({ status: storage.isDurable ? "saved" : "in-memory", id, canPost: !isPublic && Boolean(record) });
    else onChange({ status: "dropped", id: "", canPost: false });
  }
}
