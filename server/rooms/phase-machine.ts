import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import type { Refusal } from "../../shared/sim/world/refusal.ts";
import type { World } from "../../shared/sim/world/world.ts";
import type { LobbyState } from "./lobby-state.ts";
import { nextDifficulty, nextMap } from "./quick-play-rotation.ts";
import type { RoomTimers } from "./timers.ts";

export interface PhaseOptions {
  maps: readonly ArenaMap[];
  timers: RoomTimers;
  /** Whether the server is too loaded for one more match. */
  isBusy(): boolean;
}

/** Moves a room through its phases, from one match to the next. */
export class PhaseMachine {
  /** The number of matches started. */
  round = 0;
  readonly #state: LobbyState;
  readonly #options: PhaseOptions;
  /** Seconds until the next match, or null if none is scheduled. */
  #secondsToStart: number | null = null;
  /** The phase to return to if the countdown is cancelled. */
  #phaseBeforeCountdown: "gathering" | "results" = "gathering";

  /** How long most players have been ready. */
  #mostReadySeconds = 0;

  constructor(state: LobbyState, options: PhaseOptions) {
    this.#state = state;
    this.#options = options;
  }

  startMatch(): void {
    const state = this.#state;
    if (state.access === "quick" && this.round > 0) state.settings.map = nextMap(state.settings, this.#options.maps);
    this.round++;
    this.#enter("playing");
  }

  returnToLobby(): void {
    this.#enter("gathering");
  }

  startCountdown(): Refusal {
    const { phase } = this.#state;
    if (phase === "countdown") return null;
    if (phase === "playing") return "already-begun";
    // A rematch replaces a match, so it adds no load and isn't refused.
    if (phase === "gathering" && this.#options.isBusy()) return "busy";
    this.#phaseBeforeCountdown = phase;
    this.#state.assign({ phase: "countdown", autoStartIn: 0 });
    this.#scheduleStart(Math.min(this.#secondsToStart ?? Infinity, this.#options.timers.countdown));
    return null;
  }

  cancelCountdown(): void {
    if (this.#state.phase !== "countdown" || this.#state.access === "quick") return;
    this.#state.phase = this.#phaseBeforeCountdown;
    this.#scheduleStart(null);
  }

  /** One player can't stop a countdown that began because most had been ready for long enough. */
  onUnready(): void {
    if (!this.#isAutoStartDue || !this.#areMostReady) this.cancelCountdown();
  }

  /** Starts the countdown if every connected player is ready. */
  checkReady(): Refusal {
    const connectedPlayers = this.#state.members.filter((member) => member.connected && !member.spectator);
    if (connectedPlayers.length === 0 || !connectedPlayers.every((member) => member.ready)) return null;
    const refusal = this.startCountdown();
    if (refusal) this.clearReady();
    return refusal;
  }

  clearReady(): void {
    for (const member of this.#state.members) member.ready = false;
    this.#mostReadySeconds = 0;
    this.#state.autoStartIn = 0;
  }

  /** Advances the countdown and follows the match's status. Returns true if the lobby state changed. */
  update(seconds: number, world: World | undefined): boolean {
    const { phase, access, startsIn, settings } = this.#state;
    const over = world?.mode.status.over;
    if (phase === "playing" && over) {
      this.#enter("results");
      if (access !== "quick") return true;
      settings.difficulty = nextDifficulty(settings.difficulty, world.ships);
      this.#scheduleStart(this.#options.timers.results);
      return true;
    }
    // A mode can resume a match that was over, so the room returns to playing.
    if (phase === "results" && !over) {
      this.#enter("playing");
      return true;
    }
    if (this.#secondsToStart === null) return phase !== "playing" && this.#updateAutoStart(seconds);
    if (this.#secondsToStart <= seconds) {
      this.startMatch();
      return true;
    }
    this.#scheduleStart(this.#secondsToStart - seconds);
    return this.#state.startsIn !== startsIn;
  }

  get #areMostReady(): boolean {
    const players = this.#state.members.filter((member) => member.connected && !member.spectator);
    return players.filter(({ ready }) => ready).length > players.length / 2;
  }

  get #isAutoStartDue(): boolean {
    const { autoStart, countdown } = this.#options.timers;
    return this.#mostReadySeconds > 0 && this.#mostReadySeconds >= autoStart - countdown;
  }

  #updateAutoStart(seconds: number): boolean {
    const state = this.#state;
    const before = state.autoStartIn;
    const mostReady = this.#areMostReady;
    this.#mostReadySeconds = mostReady ? this.#mostReadySeconds + seconds : 0;
    if (this.#isAutoStartDue) {
      if (this.startCountdown()) this.clearReady();
      return true;
    }
    state.autoStartIn = mostReady ? Math.ceil(this.#options.timers.autoStart - this.#mostReadySeconds) : 0;
    return state.autoStartIn !== before;
  }

  #enter(phase: "gathering" | "playing" | "results"): void {
    this.#state.phase = phase;
    this.#scheduleStart(null);
    this.clearReady();
  }

  #scheduleStart(seconds: number | null): void {
    this.#secondsToStart = seconds;
    this.#state.startsIn = Math.ceil(seconds ?? 0);
  }
}
