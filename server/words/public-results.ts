// Names are filtered when they are read, so that a word added later also covers what is already stored.
import type { Board, MatchSummary } from "../../shared/protocol/results/api.ts";
import type { WordFilter } from "./word-filter.ts";

export function filterMatch(match: MatchSummary, words: WordFilter): MatchSummary {
  return { ...match, players: match.players.map((player) => ({ ...player, name: words.name(player.name) })) };
}

export function filterBoard(board: Board, words: WordFilter): Board {
  const players = board.players.map((entry) => {
    if (!entry.run) return { ...entry, name: words.name(entry.name) };
    const names = entry.run.names.map((name) => words.name(name));
    return { ...entry, name: names.join(", "), run: { ...entry.run, names } };
  });
  return { ...board, players };
}
