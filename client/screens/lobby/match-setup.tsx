import type { VNode } from "preact";
import { DIFFICULTIES } from "../../../shared/content/bots.ts";
import type { ArenaMap } from "../../../shared/maps/arena-map.ts";
import type { MatchSettings } from "../../../shared/match/match-settings.ts";
import { LOBBY_MODES, lobbyMode } from "../../../shared/modes/registry.ts";
import { mapTitle, modeName, modeSummary } from "../../i18n/content-text.ts";
import type { MessageKey } from "../../i18n/t.ts";
import { t } from "../../i18n/t.ts";
import { accessOptions, difficultyName } from "../../ui/components/labels.ts";
import { MapPreview } from "../../ui/components/map-preview.tsx";
import { RadioGroup } from "../../ui/components/radio-group.tsx";
import { MapUpload } from "./map-upload.tsx";
import type { RoomContext } from "./room-context.ts";

function switchOptions(off: MessageKey, on: MessageKey): { value: boolean; label: string }[] {
  return [
    { value: false, label: t(off) },
    { value: true, label: t(on) },
  ];
}

/** The match settings form. It is read-only for everyone but the host. */
export function MatchSetup({ context, maps }: { context: RoomContext; maps: readonly ArenaMap[] }): VNode {
  const { lobby, me } = context.room;
  const { mode, map, teams, fillTo, difficulty, lethalBats } = lobby.settings;
  const { settings: applies, mapFeatures } = lobbyMode(mode);
  const locked = lobby.host !== me.id || lobby.phase === "countdown";
  const set = (settings: Partial<MatchSettings>): void => void context.request({ type: "configure", settings });
  const uploaded = lobby.access === "private" && context.room.upload?.map;
  const mapOptions = (uploaded ? [...maps, uploaded] : maps)
    .filter(({ modes }) => modes.includes(mode))
    .map((each) => ({
      value: each.id,
      label: (
        <>
          <MapPreview map={each} withPaths={mapFeatures.cores > 0} />
          {each === uploaded ? t("setup.map.uploaded", { map: each.name }) : mapTitle(each.name)}
        </>
      ),
    }));
  return (
    <section class="panel stack setup">
      <div class="row spread">
        <h2>{t("common.match")}</h2>
        {lobby.host !== me.id && <span class="hint">{t("setup.host-decides")}</span>}
      </div>
      <RadioGroup
        label={t("setup.mode")}
        options={LOBBY_MODES.map((each) => ({ value: each.id, label: modeName(each) }))}
        value={mode}
        disabled={locked}
        onChange={(mode) => set({ mode })}
      />
      <p class="hint">{modeSummary(lobbyMode(mode))}</p>
      <div class="maps">
        <RadioGroup
          label={t("setup.map")}
          options={mapOptions}
          value={map}
          disabled={locked}
          onChange={(map) => set({ map })}
        />
      </div>
      <MapUpload context={context} />
      <div class="settings-grid">
        {"teams" in applies && (
          <RadioGroup
            label={t("setup.sides")}
            options={switchOptions("setup.sides.free", "setup.sides.teams")}
            value={teams}
            disabled={locked}
            onChange={(teams) => set({ teams })}
          />
        )}
        {"difficulty" in applies && (
          <RadioGroup
            label={t("setup.difficulty")}
            options={DIFFICULTIES.map((value) => ({ value, label: difficultyName(value) }))}
            value={difficulty}
            disabled={locked}
            onChange={(difficulty) => set({ difficulty })}
          />
        )}
        {"fillTo" in applies && (
          <div class="labelled">
            <label class="eyebrow" for="bots">
              {t("setup.bots")}
            </label>
            <select
              id="bots"
              class="field"
              value={fillTo < 2 ? 0 : fillTo}
              disabled={locked}
              onChange={(event) => set({ fillTo: Number(event.currentTarget.value) })}
            >
              <option value={0}>{t("setup.bots.none")}</option>
              {Array.from({ length: lobby.seats - 1 }, (_, index) => index + 2).map((ships) => (
                <option key={ships} value={ships}>
                  {t("setup.bots.fill", { ships })}
                </option>
              ))}
            </select>
          </div>
        )}
        {"lethalBats" in applies && (
          <RadioGroup
            label={t("setup.bats")}
            options={switchOptions("setup.bats.bite", "setup.bats.lethal")}
            value={lethalBats}
            disabled={locked}
            onChange={(lethalBats) => set({ lethalBats })}
          />
        )}
        <RadioGroup
          label={t("setup.access")}
          options={accessOptions()}
          value={lobby.access === "private" ? "private" : "public"}
          disabled={locked}
          onChange={(access) => context.request({ type: "access", access })}
        />
      </div>
    </section>
  );
}
