import { randomInt } from "node:crypto";
import { isDeepStrictEqual } from "node:util";
import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import type { Command } from "../../shared/match/match.ts";
import type { MatchSettings } from "../../shared/match/match-settings.ts";
import type { createMatch } from "../../shared/modes/create-match.ts";
import { canPause } from "../../shared/protocol/lobby/lobby.ts";
import type { Refusal } from "../../shared/sim/world/refusal.ts";
import type { Log } from "../core/log.ts";
import type { Metrics } from "../core/metrics.ts";
import type { LoadMonitor } from "../limits/load-monitor.ts";
import { MatchRecording } from "../results/match-recording.ts";
import type { Storage } from "../storage/storage.ts";
import { changeSettings } from "./change-settings.ts";
import { type LobbyState, type MemberState, NOT_SAVED } from "./lobby-state.ts";
import type { Members } from "./members.ts";
import { RunningMatch } from "./running-match.ts";

export interface MatchServices {
  createMatch: typeof createMatch;
  loadMonitor: LoadMonitor;
  metrics: Metrics;
  storage: Storage;
  log: Log;
}

/** Starts, ticks, pauses and stops a room's matches, as the lobby state requires. */
export class MatchRunner {
  /** The id that the current or last match is stored under. */
  latestId: string | null = null;
  readonly #state: LobbyState;
  readonly #services: MatchServices;
  readonly #maps: () => readonly ArenaMap[];
  readonly #onSavedChange: () => void;
  #current: RunningMatch | null = null;
  /** The settings that the current match began with. */
  #settings: MatchSettings | null = null;

  constructor(state: LobbyState, services: MatchServices, maps: () => readonly ArenaMap[], onSavedChange: () => void) {
    this.#maps = maps;
    this.#onSavedChange = onSavedChange;
    this.#state = state;
    this.#services = services;
  }

  get current(): RunningMatch | null {
    return this.#current;
  }

  /** Starts or stops the match for the lobby's phase, gives each player a ship, and applies the pause. */
  sync(round: number, { players, shortTeam }: Members, anyoneConnected: boolean): void {
    const state = this.#state;
    if (state.phase === "gathering") this.stop();
    else if (state.phase === "playing" && this.#current?.round !== round) this.#start(round);

    const running = this.#current;
    running?.syncShips(players);
    for (const member of state.members) member.ship = running?.shipOf(member) ?? 0;
    const isUneven =
      state.phase === "playing" && state.settings.teams && shortTeam && running?.teamsWithLeavers.has(shortTeam);
    state.shortTeam = isUneven ? shortTeam : 0;
    state.paused &&= canPause(state);
    // A match that its only player may pause also pauses while that player is disconnected.
    if (running) running.replicator.paused = state.paused || (canPause(state) && !anyoneConnected);
  }

  tick(dueMs: number): void {
    if (!this.#current) return;
    const startedAt = performance.now();
    this.#current.replicator.tick(dueMs);
    this.#services.metrics.tickSeconds.observe((performance.now() - startedAt) / 1000);
  }

  command(member: MemberState, command: Command): Refusal {
    if (!this.#current || member.ship === 0) return "no-ship";
    if (this.#state.phase === "countdown") return "next-match-starting";
    // A mode's command can resume a match that is over, and the lobby would then describe a different one.
    if (command.type === "mode" && !isDeepStrictEqual(this.#state.settings.toJSON(), this.#settings))
      return "settings-changed";
    return this.#current.match.command(member.ship, command);
  }

  stop(): void {
    const stopped = this.#current;
    this.#current = null;
    stopped?.recording.close();
  }

  #start(round: number): void {
    const { createMatch, loadMonitor, storage, log } = this.#services;
    const maps = this.#maps();
    // A save in the maps folder may have removed the chosen map, or taken this mode from it.
    this.#state.settings.map = changeSettings(this.#state.settings.toJSON(), {}, maps)?.map ?? "";
    const settings = this.#state.settings.toJSON();
    const map = maps.find(({ id }) => id === settings.map);
    if (!map) throw new Error(`There is no map for ${settings.mode}.`);
    this.#settings = settings;
    if (!this.#current) loadMonitor.recordMatchStart();
    this.#state.saved.assign(NOT_SAVED);
    const recording = new MatchRecording(createMatch({ map, settings, seed: randomInt(2 ** 31) }), {
      settings,
      isPublic: this.#state.access !== "private",
      storage,
      log,
      onChange: (saved) => {
        if (this.#current?.round !== round) return;
        this.#state.saved.assign(saved);
        this.#onSavedChange();
      },
    });
    this.latestId = recording.id;
    this.#current = new RunningMatch(recording, round);
  }
}
