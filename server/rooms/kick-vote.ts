import { MIN_PEOPLE_TO_VOTE } from "../../shared/protocol/lobby/lobby.ts";
import type { Refusal } from "../../shared/sim/world/refusal.ts";
import type { LobbyState, MemberState } from "./lobby-state.ts";
import type { RoomTimers } from "./timers.ts";

interface Ballot {
  target: MemberState;
  /** By person, so that a second tab is not a second vote. Those who join later have none. */
  voters: Map<string, { address: string; yes: boolean | null }>;
  endsAt: number;
}

/** The vote to kick, in a room with no host. One runs at a time. */
export class KickVote {
  readonly #state: LobbyState;
  readonly #timers: RoomTimers;
  readonly #onEnd: (target: MemberState, passed: boolean) => void;
  /** By person: when they may next start a vote, and when they may next be its target. */
  readonly #starterCooldowns = new Map<string, number>();
  readonly #targetCooldowns = new Map<string, number>();
  #ballot: Ballot | null = null;
  #seconds = 0;

  /** The target may have left by the end. The result still applies, so that leaving is no escape. */
  constructor(state: LobbyState, timers: RoomTimers, onEnd: (target: MemberState, passed: boolean) => void) {
    this.#state = state;
    this.#timers = timers;
    this.#onEnd = onEnd;
  }

  start(starter: MemberState, target: MemberState): Refusal {
    if (this.#state.host !== "") return "host-decides";
    if (target.person === starter.person) return "kick-self";
    // A guest has no vote, because each of their tabs would count as a person.
    if (!starter.profileId) return "vote-needs-profile";
    if (this.#ballot) return "vote-under-way";
    const voters = this.#state.members.filter(
      (each) => each === starter || (each.profileId && each.connected && !each.idle && each.person !== target.person),
    );
    const byPerson = new Map(voters.map(({ person, address }) => [person, { address, yes: null }]));
    if (byPerson.size + 1 < MIN_PEOPLE_TO_VOTE) return "vote-needs-three";

    for (const cooldowns of [this.#starterCooldowns, this.#targetCooldowns])
      for (const [person, endsAt] of cooldowns) if (endsAt <= this.#seconds) cooldowns.delete(person);
    const readyAt = this.#starterCooldowns.get(starter.person) ?? this.#targetCooldowns.get(target.person);
    if (readyAt) return `vote-cooldown:${Math.ceil(readyAt - this.#seconds)}`;
    this.#starterCooldowns.set(starter.person, this.#seconds + this.#timers.voteCooldown);
    this.#targetCooldowns.set(target.person, this.#seconds + this.#timers.voteCooldown);

    this.#ballot = { target, voters: byPerson, endsAt: this.#seconds + this.#timers.vote };
    return this.cast(starter, true);
  }

  cast(member: MemberState, yes: boolean): Refusal {
    const ballot = this.#ballot;
    if (!ballot) return "vote-ended";
    const voter = ballot.voters.get(member.person);
    if (!voter) return "no-say";
    if (voter.yes !== null) return "already-voted";
    voter.yes = yes;
    this.#count(ballot);
    return null;
  }

  /** Returns true if the lobby state changed. */
  update(seconds: number): boolean {
    this.#seconds += seconds;
    const ballot = this.#ballot;
    if (!ballot || this.#secondsLeft(ballot) === this.#state.vote.secondsLeft) return false;
    this.#count(ballot);
    return true;
  }

  #secondsLeft({ endsAt }: Ballot): number {
    return Math.max(0, Math.ceil(endsAt - this.#seconds));
  }

  #count(ballot: Ballot): void {
    const { target, voters } = ballot;
    const { vote } = this.#state;
    const inFavour = [...voters.values()].filter(({ yes }) => yes);
    const undecided = [...voters].filter(([, { yes }]) => yes === null).map(([person]) => person);
    const majority = Math.floor(voters.size / 2) + 1;
    // Private windows give one person many profiles, so one address alone can remove only someone at that address.
    const addresses = new Set(inFavour.map(({ address }) => address));
    const isSpread = addresses.size > 1 || addresses.has(target.address);
    const needed = isSpread ? majority : Math.max(majority, inFavour.length + 1);
    const secondsLeft = this.#secondsLeft(ballot);
    const passed = inFavour.length >= needed;
    const isOver = passed || secondsLeft === 0 || inFavour.length + undecided.length < needed;

    vote.assign({ name: target.name, person: target.person, yes: inFavour.length, needed });
    vote.secondsLeft = isOver ? 0 : secondsLeft;
    vote.undecided = isOver ? "" : undecided.join(" ");
    if (!isOver) return;
    this.#ballot = null;
    this.#onEnd(target, passed);
  }
}
