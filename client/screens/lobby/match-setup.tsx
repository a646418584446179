import type { VNode } from "preact";
import type { ArenaMap } from "../../../shared/maps/arena-map.ts";
import type { MatchSettings } from "../../../shared/match/match-settings.ts";
import { LOBBY_MODES, lobbyMode } from "../../../shared/modes/registry.ts";
import { ACCESS_OPTIONS } from "../../ui/components/labels.ts";
import { MapPreview } from "../../ui/components/map-preview.tsx";
import { RadioGroup } from "../../ui/components/radio-group.tsx";
import { MapUpload } from "./map-upload.tsx";
import type { RoomContext } from "./room-context.ts";

const MODE_OPTIONS = LOBBY_MODES.map(({ id, name }) => ({ value: id, label: name }));
const TEAM_OPTIONS = [
  { value: false, label: "Free-for-all" },
  { value: true, label: "Teams" },
];
const DIFFICULTY_OPTIONS = [
  { value: "easy", label: "Easy" },
  { value: "normal", label: "Normal" },
  { value: "hard", label: "Hard" },
] as const;
const BAT_OPTIONS = [
  { value: false, label: "Bite" },
  { value: true, label: "Lethal" },
];

/** The match settings form. It is read-only for everyone but the host. */
export function MatchSetup({ context, maps }: { context: RoomContext; maps: readonly ArenaMap[] }): VNode {
  const { lobby, me } = context.room;
  const { mode, map, teams, fillTo, difficulty, lethalBats } = lobby.settings;
  const { summary, seats, settings: applies, mapFeatures } = lobbyMode(mode);
  const locked = lobby.host !== me.id || lobby.phase === "countdown";
  const set = (settings: Partial<MatchSettings>): void => void context.request({ type: "configure", settings });
  const uploaded = lobby.access === "private" && context.room.upload?.map;
  const mapOptions = (uploaded ? [...maps, uploaded] : maps)
    .filter(({ modes }) => modes.includes(mode))
    .map((each) => ({
      value: each.id,
      label: (
        <>
          <MapPreview map={each} withPaths={mapFeatures.core} />
          {each.name}
          {each === uploaded && " (uploaded)"}
        </>
      ),
    }));
  return (
    <section class="panel stack setup">
      <div class="row spread">
        <h2>Match</h2>
        {lobby.host !== me.id && <span class="hint">The host decides</span>}
      </div>
      <RadioGroup
        label="Mode"
        options={MODE_OPTIONS}
        value={mode}
        disabled={locked}
        onChange={(mode) => set({ mode })}
      />
      <p class="hint">{summary}</p>
      <div class="maps">
        <RadioGroup label="Map" options={mapOptions} value={map} disabled={locked} onChange={(map) => set({ map })} />
      </div>
      <MapUpload context={context} />
      <div class="settings-grid">
        {"teams" in applies && (
          <RadioGroup
            label="Sides"
            options={TEAM_OPTIONS}
            value={teams}
            disabled={locked}
            onChange={(teams) => set({ teams })}
          />
        )}
        {"difficulty" in applies && (
          <RadioGroup
            label="Difficulty"
            options={DIFFICULTY_OPTIONS}
            value={difficulty}
            disabled={locked}
            onChange={(difficulty) => set({ difficulty })}
          />
        )}
        {"fillTo" in applies && (
          <div class="labelled">
            <label class="eyebrow" for="bots">
              Bots
            </label>
            <select
              id="bots"
              class="field"
              value={fillTo < 2 ? 0 : fillTo}
              disabled={locked}
              onChange={(event) => set({ fillTo: Number(event.currentTarget.value) })}
            >
              <option value={0}>No bots</option>
              {Array.from({ length: seats - 1 }, (_, index) => index + 2).map((ships) => (
                <option key={ships} value={ships}>
                  Fill to {ships} ships
                </option>
              ))}
            </select>
          </div>
        )}
        {"lethalBats" in applies && (
          <RadioGroup
            label="Bats"
            options={BAT_OPTIONS}
            value={lethalBats}
            disabled={locked}
            onChange={(lethalBats) => set({ lethalBats })}
          />
        )}
        <RadioGroup
          label="Who can find it"
          options={ACCESS_OPTIONS}
          value={lobby.access === "private" ? "private" : "public"}
          disabled={locked}
          onChange={(access) => context.request({ type: "access", access })}
        />
      </div>
    </section>
  );
}
