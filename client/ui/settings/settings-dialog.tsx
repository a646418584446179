import type { VNode } from "preact";
import type { GameClient } from "../../game/game-client.ts";
import { t } from "../../i18n/t.ts";
import { Dialog } from "../components/dialog.tsx";
import { RadioGroup } from "../components/radio-group.tsx";
import { useStore } from "../hooks/use-store.ts";
import { BindingTable } from "./binding-table.tsx";
import { LanguageField } from "./language-field.tsx";

const QUALITIES = ["auto", "low", "medium", "high"] as const;
const MOTIONS = ["system", "less", "full"] as const;

function toggleFullScreen(): void {
  const changing = document.fullscreenElement
    ? document.exitFullscreen()
    : document.documentElement.requestFullscreen();
  // Browsers refuse when the press came from a gamepad, and the window simply stays as it is.
  changing.catch(() => undefined);
}

export function SettingsDialog({ game, onClose }: { game: GameClient; onClose(): void }): VNode {
  const { settings } = game;
  const { quality, motion, volume } = useStore(settings);
  return (
    <Dialog title={t("settings.title")} widthRem={34} onClose={onClose}>
      <LanguageField settings={settings} />
      <div class="labelled">
        <div class="row spread eyebrow">
          <label for="volume">{t("settings.volume")}</label>
          {volume === 0 ? t("settings.volume.off") : t("settings.volume.level", { volume })}
        </div>
        <input
          id="volume"
          type="range"
          min={0}
          max={100}
          step={5}
          value={Math.round(volume * 100)}
          onInput={(event) => settings.change({ volume: event.currentTarget.valueAsNumber / 100 })}
        />
      </div>
      <RadioGroup
        label={t("settings.quality")}
        options={QUALITIES.map((value) => ({ value, label: t(`settings.quality.${value}`) }))}
        value={quality}
        onChange={(value) => settings.change({ quality: value })}
      />
      <RadioGroup
        label={t("settings.motion")}
        options={MOTIONS.map((value) => ({ value, label: t(`settings.motion.${value}`) }))}
        value={motion}
        onChange={(value) => settings.change({ motion: value })}
      />
      {document.fullscreenEnabled && (
        <button type="button" class="button" onClick={toggleFullScreen}>
          {t("settings.full-screen")}
        </button>
      )}
      <BindingTable game={game} />
    </Dialog>
  );
}
