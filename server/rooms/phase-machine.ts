import type { ArenaMap } from "../../shared/maps/arena-map.ts";
import { FAILURES } from "../../shared/protocol/lobby/failures.ts";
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
  /** Counts the matches begun. */
  round = 0;
  readonly #state: LobbyState;
  readonly #rules: PhaseOptions;
  /** Seconds until the next match, while one is on its way. */
  #left: number | null = null;
  /** Where a countdown goes back to if it is called off. */
  #before: "gathering" | "results" = "gathering";

  constructor(state: LobbyState, rules: PhaseOptions) {
    this.#state = state;
    this.#rules = rules;
  }

  begin(): void {
    const state = this.#state;
    if (state.access === "quick" && this.round > 0) state.settings.map = nextMap(state.settings, this.#rules.maps);
    this.round++;
    this.#enter("playing");
  }

  gather(): void {
    this.#enter("gathering");
  }

  countDown(): Refusal {
    const { phase } = this.#state;
    if (phase === "countdown") return null;
    if (phase === "playing") return "The match has already begun.";
    // A rematch only takes the place of the match before it.
    if (phase === "gathering" && this.#rules.isBusy()) return FAILURES.busy;
    this.#before = phase;
    this.#state.phase = "countdown";
    this.#wait(Math.min(this.#left ?? Infinity, this.#rules.timers.countdown));
    return null;
  }

  callOff(): void {
    if (this.#state.phase !== "countdown" || this.#state.access === "quick") return;
    this.#state.phase = this.#before;
    this.#wait(null);
  }

  /** Counts down if every player who is present is ready. */
  checkReady(): Refusal {
    const present = this.#state.members.filter((member) => member.connected && !member.spectator);
    if (present.length === 0 || !present.every((member) => member.ready)) return null;
    const refusal = this.countDown();
    if (refusal) this.unready();
    return refusal;
  }

  unready(): void {
    for (const member of this.#state.members) member.ready = false;
  }

  /** Lets time pass, given the current match's world. True if the lobby changed. */
  pass(seconds: number, world: World | undefined): boolean {
    const { phase, access, startsIn, settings } = this.#state;
    const over = world?.mode.status.over;
    if (phase === "playing" && over) {
      this.#enter("results");
      if (access !== "quick") return true;
      settings.difficulty = nextDifficulty(settings.difficulty, world.ships);
      this.#wait(this.#rules.timers.results);
      return true;
    }
    // Endless play picks a won match up again.
    if (phase === "results" && !over) {
      this.#enter("playing");
      return true;
    }
    if (this.#left === null) return false;
    if (this.#left <= seconds) {
      this.begin();
      return true;
    }
    this.#wait(this.#left - seconds);
    return this.#state.startsIn !== startsIn;
  }

  #enter(phase: "gathering" | "playing" | "results"): void {
    this.#state.phase = phase;
    this.#wait(null);
    this.unready();
  }

  #wait(seconds: number | null): void {
    this.#left = seconds;
    this.#state.startsIn = Math.ceil(seconds ?? 0);
  }
}
