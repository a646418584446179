import type { VNode } from "preact";
import type { ArenaMap } from "../../../shared/maps/arena-map.ts";
import type { MatchSettings } from "../../../shared/match/match-settings.ts";
import { LOBBY_MODES, lobbyMode } from "../../../shared/modes/registry.ts";
import { Choice } from "../../ui/kit/choice.tsx";
import { MapPicture } from "../../ui/kit/map-picture.tsx";
import { ACCESS_OPTIONS } from "../../ui/kit/wording.ts";
import type { Seat } from "./seat.ts";

const MODES = LOBBY_MODES.map(({ id, name }) => ({ value: id, label: name }));
const SIDES = [
  { value: false, label: "Free-for-all" },
  { value: true, label: "Teams" },
];
const DIFFICULTY = [
  { value: "easy", label: "Easy" },
  { value: "normal", label: "Normal" },
  { value: "hard", label: "Hard" },
] as const;
const BITES = [
  { value: false, label: "Bite" },
  { value: true, label: "Lethal" },
];

/** What the host decides. Everyone else sees it, and cannot touch it. */
export function MatchSetup({ seat, maps }: { seat: Seat; maps: readonly ArenaMap[] }): VNode {
  const { lobby, me } = seat.room;
  const { mode, map, teams, fillTo, difficulty, lethalBats } = lobby.settings;
  const { summary, seats, settings: applies, mapFeatures } = lobbyMode(mode);
  const locked = lobby.host !== me.id || lobby.phase === "countdown";
  const set = (settings: Partial<MatchSettings>): void => void seat.ask({ type: "configure", settings });
  const mapOptions = maps
    .filter(({ modes }) => modes.includes(mode))
    .map((each) => ({
      value: each.id,
      label: (
        <>
          <MapPicture map={each} withPaths={mapFeatures.core} />
          {each.name}
        </>
      ),
    }));
  return (
    <section class="panel stack setup">
      <div class="row spread">
        <h2>Match</h2>
        {lobby.host !== me.id && <span class="hint">The host decides</span>}
      </div>
      <Choice label="Mode" options={MODES} value={mode} disabled={locked} onChange={(mode) => set({ mode })} />
      <p class="hint">{summary}</p>
      <div class="maps">
        <Choice label="Map" options={mapOptions} value={map} disabled={locked} onChange={(map) => set({ map })} />
      </div>
      <div class="pairs">
        {"teams" in applies && (
          <Choice label="Sides" options={SIDES} value={teams} disabled={locked} onChange={(teams) => set({ teams })} />
        )}
        {"difficulty" in applies && (
          <Choice
            label="Difficulty"
            options={DIFFICULTY}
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
          <Choice
            label="Bats"
            options={BITES}
            value={lethalBats}
            disabled={locked}
            onChange={(lethalBats) => set({ lethalBats })}
          />
        )}
        <Choice
          label="Who can find it"
          options={ACCESS_OPTIONS}
          value={lobby.access === "private" ? "private" : "public"}
          disabled={locked}
          onChange={(access) => seat.ask({ type: "access", access })}
        />
      </div>
    </section>
  );
}
