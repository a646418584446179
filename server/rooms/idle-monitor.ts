import type { IdleOutcome } from "../../shared/protocol/lobby/lobby.ts";
import type { LobbyState, MemberState } from "./lobby-state.ts";

const CHECK_SECONDS = 0.1;
/** In multiples of the `idle` limit: when each thing happens, and how long before that the warning begins. */
const DEADLINES = {
  hosting: { outcome: "lose-host", after: 1, warning: 0.25 },
  playing: { outcome: "watch", after: 1, warning: 0.25 },
  watching: { outcome: "leave", after: 5, warning: 1 },
  waiting: { outcome: "leave", after: 30, warning: 1 },
} as const;

type Activity = keyof typeof DEADLINES;
/** The seconds since a member's last input, in all and in each activity. So a wait in the lobby doesn't count in a match. */
type Clocks = Record<Activity | "total", number>;

export interface IdleActions {
  watch(member: MemberState): void;
  leave(member: MemberState): void;
  replaceHost(successor: MemberState): void;
}

/** Warns the members of a public room who do nothing, and then moves them out of the others' way. */
export class IdleMonitor {
  readonly #state: LobbyState;
  readonly #limitSeconds: number;
  readonly #actions: IdleActions;
  readonly #clocks = new WeakMap<MemberState, Clocks>();
  #uncheckedSeconds = 0;

  constructor(state: LobbyState, limitSeconds: number, actions: IdleActions) {
    this.#state = state;
    this.#limitSeconds = limitSeconds;
    this.#actions = actions;
  }

  markActive(member: MemberState): void {
    this.#clocks.delete(member);
  }

  /** Returns true if the lobby state changed. */
  update(seconds: number): boolean {
    this.#uncheckedSeconds += seconds;
    if (this.#uncheckedSeconds < CHECK_SECONDS) return false;
    const elapsed = this.#uncheckedSeconds;
    this.#uncheckedSeconds = 0;
    const members = [...this.#state.members];
    for (const member of members) this.#clocksOf(member).total += elapsed;
    return members.filter((member) => this.#check(member, elapsed)).length > 0;
  }

  #clocksOf(member: MemberState): Clocks {
    const clocks = this.#clocks.get(member) ?? { total: 0, hosting: 0, playing: 0, watching: 0, waiting: 0 };
    this.#clocks.set(member, clocks);
    return clocks;
  }

  #activitiesOf(member: MemberState): Activity[] {
    const { access, phase, host } = this.#state;
    // A dropped connection has a timeout of its own.
    if (access === "private" || !member.connected) return [];
    const inMatch = phase === "playing";
    const activity = member.spectator ? "watching" : inMatch ? "playing" : "waiting";
    // A host holds nobody up while a match runs, or while nobody more active is there.
    return member.id === host && !inMatch && this.#successorOf(member) ? ["hosting", activity] : [activity];
  }

  /** Another person who did something more recently: a player if possible, and the most recently active. */
  #successorOf(host: MemberState): MemberState | undefined {
    const idleFor = (member: MemberState): number => this.#clocksOf(member).total;
    return this.#state.members
      .filter((each) => each.connected && each.person !== host.person && idleFor(each) < idleFor(host))
      .sort((a, b) => Number(a.spectator) - Number(b.spectator) || idleFor(a) - idleFor(b))[0];
  }

  #check(member: MemberState, elapsed: number): boolean {
    const clocks = this.#clocksOf(member);
    let warning: { idleOutcome: IdleOutcome; idleIn: number } = { idleOutcome: "none", idleIn: 0 };
    for (const activity of this.#activitiesOf(member)) {
      const deadline = DEADLINES[activity];
      clocks[activity] += elapsed;
      const secondsLeft = deadline.after * this.#limitSeconds - clocks[activity];
      if (secondsLeft <= 0) {
        clocks[activity] = 0;
        member.assign({ idleOutcome: "none", idleIn: 0 });
        this.#act(member, deadline.outcome);
        return true;
      }
      if (warning.idleIn === 0 && secondsLeft <= deadline.warning * this.#limitSeconds)
        warning = { idleOutcome: deadline.outcome, idleIn: Math.ceil(secondsLeft) };
    }
    if (warning.idleOutcome === member.idleOutcome && warning.idleIn === member.idleIn) return false;
    member.assign(warning);
    return true;
  }

  #act(member: MemberState, outcome: Exclude<IdleOutcome, "none">): void {
    const successor = member.id === this.#state.host && this.#successorOf(member);
    if (successor) this.#actions.replaceHost(successor);
    if (outcome !== "lose-host") this.#actions[outcome](member);
  }
}
