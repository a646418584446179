import type { Notice } from "../../shared/protocol/lobby/chat.ts";
import type { Refusal } from "../../shared/sim/world/refusal.ts";
import { TokenBucket } from "../limits/token-bucket.ts";
import type { Storage } from "../storage/storage.ts";
import { balanceTeams } from "./balance-teams.ts";
import type { LobbyState } from "./lobby-state.ts";

const BURST = 3;
const PER_SECOND = 0.5;

/** Shuffles a lobby's teams by the players' stored ratings. */
export class TeamShuffler {
  readonly #state: LobbyState;
  readonly #storage: Storage;
  readonly #onShuffled: (notice: Notice) => void;
  readonly #rateLimit = new TokenBucket(BURST, PER_SECOND);

  constructor(state: LobbyState, storage: Storage, onShuffled: (notice: Notice) => void) {
    this.#state = state;
    this.#storage = storage;
    this.#onShuffled = onShuffled;
  }

  /** The teams change when the database answers, unless a match has begun by then. */
  request(): Refusal {
    if (!this.#state.settings.teams) return "no-teams";
    if (!this.#rateLimit.take()) return "just-shuffled";
    void this.#shuffle();
    return null;
  }

  async #shuffle(): Promise<void> {
    const state = this.#state;
    const ids = state.members.map(({ profileId }) => profileId);
    const ratings = await this.#storage.query("readRatings", state.settings.mode, ids).catch(() => null);
    if (state.phase === "playing") return;
    const players = state.members.filter(({ spectator }) => !spectator);
    const teams = balanceTeams(players.map(({ profileId }) => ratings?.byProfile[profileId] ?? ratings?.unrated ?? 0));
    for (const [index, player] of players.entries()) player.team = teams[index] ?? player.team;
    this.#onShuffled(ratings ? "shuffled" : "shuffled-at-random");
  }
}
