import type { VNode } from "preact";
import { DIFFICULTIES } from "../../../shared/content/bots.ts";
import type { ArenaMap } from "../../../shared/maps/arena-map.ts";
import { DEFAULT_MODE, LOBBY_MODES, lobbyMode } from "../../../shared/modes/registry.ts";
import type { BoardKind } from "../../../shared/protocol/results/api.ts";
import { boardsOf } from "../../../shared/protocol/results/boards.ts";
import { mapTitle, modeName, recordLabel } from "../../i18n/content-text.ts";
import { t } from "../../i18n/t.ts";
import { goBack } from "../../routing/route.ts";
import { Store } from "../../store/store.ts";
import { difficultyName } from "../../ui/components/labels.ts";
import { RadioGroup } from "../../ui/components/radio-group.tsx";
import { Screen } from "../../ui/components/screen.tsx";
import { useStore } from "../../ui/hooks/use-store.ts";
import { BoardTable } from "./board-table.tsx";
import "./leaderboard.css";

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
        <option value="">{t("board.any")}</option>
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

  const record = query.board === "records" ? mode.record : undefined;
  return (
    <Screen title={t("board.title")} back={t("common.back")} onBack={goBack}>
      <section class="panel stack leaderboard">
        <div class="row board-choices">
          <RadioGroup
            label={t("setup.mode")}
            options={LOBBY_MODES.map((each) => ({ value: each.id, label: modeName(each) }))}
            value={mode.id}
            onChange={(id) => selection.set(firstBoard(id))}
          />
          <RadioGroup
            label={t("board.kind")}
            options={boardsOf(mode).map((value) => ({ value, label: t(`board.${value}`) }))}
            value={query.board}
            onChange={(board) => selection.set({ ...query, board })}
          />
        </div>
        {record && (
          <div class="row board-choices">
            <Filter
              label={t("setup.map")}
              field="map"
              options={maps.filter(({ modes }) => modes.includes(mode.id)).map(({ id, name }) => [id, mapTitle(name)])}
            />
            <Filter
              label={t("setup.difficulty")}
              field="difficulty"
              options={DIFFICULTIES.map((id) => [id, difficultyName(id)])}
            />
            <Filter
              label={t("board.team-size")}
              field="teamSize"
              options={Array.from({ length: mode.seats }, (_, index) => [`${index + 1}`, `${index + 1}`])}
            />
          </div>
        )}
        <BoardTable
          key={JSON.stringify(query)}
          query={query}
          valueHeading={record ? recordLabel(mode) : t(`board.${query.board}`)}
          whenEmpty={t(`board.${query.board}.empty`)}
          maps={maps}
        />
      </section>
    </Screen>
  );
}
