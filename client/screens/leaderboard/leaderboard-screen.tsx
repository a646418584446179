import type { VNode } from "preact";
import { DIFFICULTIES } from "../../../shared/content/bots.ts";
import type { ArenaMap } from "../../../shared/maps/arena-map.ts";
import { DEFAULT_MODE, LOBBY_MODES, lobbyMode } from "../../../shared/modes/registry.ts";
import type { BoardKind } from "../../../shared/protocol/results/api.ts";
import { boardsOf } from "../../../shared/protocol/results/boards.ts";
import { goBack } from "../../routing/route.ts";
import { Store } from "../../store/store.ts";
import { RadioGroup } from "../../ui/components/radio-group.tsx";
import { Screen } from "../../ui/components/screen.tsx";
import { capitalised } from "../../ui/components/stored-labels.ts";
import { useStore } from "../../ui/hooks/use-store.ts";
import { BoardTable } from "./board-table.tsx";
import "./leaderboard.css";

const BOARDS: Record<BoardKind, { label: string; whenEmpty: string }> = {
  wins: { label: "Wins this week", whenEmpty: "Nobody has won a public match since Monday. Be the first." },
  rating: { label: "Rating", whenEmpty: "Nobody is rated yet. Play a public match against another person." },
  records: { label: "Records", whenEmpty: "No run is on this board yet. Play a public one, or post a private one." },
};

type Query = { mode: string; board: BoardKind; map: string; difficulty: string; teamSize: string };

/** A mode's records, or else the week's wins, which even a quiet server has. */
function firstBoard(mode: string): Query {
  return { mode, board: lobbyMode(mode).record ? "records" : "wins", map: "", difficulty: "", teamSize: "" };
}

/** Outlives the screen, so that Back from a replay returns to the same board. */
const selection = new Store(firstBoard(DEFAULT_MODE.id));

function Filter({
  label,
  field,
  options,
}: {
  label: string;
  field: keyof Query;
  options: [value: string, label: string][];
}): VNode {
  return (
    <label class="labelled">
      <span class="eyebrow">{label}</span>
      <select
        class="field"
        value={selection.value[field]}
        onChange={({ currentTarget }) => selection.set({ ...selection.value, [field]: currentTarget.value })}
      >
        <option value="">Any</option>
        {options.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

export function LeaderboardScreen({ maps }: { maps: readonly ArenaMap[] }): VNode {
  const query = useStore(selection);
  const mode = lobbyMode(query.mode);
  const { label, whenEmpty } = BOARDS[query.board];
  const record = query.board === "records" ? mode.record : undefined;
  return (
    <Screen title="Leaderboard" back="Back" onBack={goBack}>
      <section class="panel stack leaderboard">
        <div class="row board-choices">
          <RadioGroup
            label="Mode"
            options={LOBBY_MODES.map(({ id, name }) => ({ value: id, label: name }))}
            value={mode.id}
            onChange={(id) => selection.set(firstBoard(id))}
          />
          <RadioGroup
            label="Board"
            options={boardsOf(mode).map((value) => ({ value, label: BOARDS[value].label }))}
            value={query.board}
            onChange={(board) => selection.set({ ...query, board })}
          />
        </div>
        {record && (
          <div class="row board-choices">
            <Filter
              label="Map"
              field="map"
              options={maps.filter(({ modes }) => modes.includes(mode.id)).map(({ id, name }) => [id, name])}
            />
            <Filter label="Difficulty" field="difficulty" options={DIFFICULTIES.map((id) => [id, capitalised(id)])} />
            <Filter
              label="Team size"
              field="teamSize"
              options={Array.from({ length: mode.seats }, (_, index) => [`${index + 1}`, `${index + 1}`])}
            />
          </div>
        )}
        <BoardTable
          key={JSON.stringify(query)}
          query={query}
          valueHeading={record?.label ?? label}
          whenEmpty={whenEmpty}
          maps={maps}
        />
      </section>
    </Screen>
  );
}
