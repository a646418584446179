import type { VNode } from "preact";
import type { GameClient } from "../../game/game-client.ts";
import { Dialog } from "../components/dialog.tsx";
import { RadioGroup } from "../components/radio-group.tsx";
import { useStore } from "../hooks/use-store.ts";
import { BindingTable } from "./binding-table.tsx";

const QUALITY_OPTIONS = [
  { value: "auto", label: "Auto" },
  { value: "low", label: "Low" },
  { value: "medium", label: "Medium" },
  { value: "high", label: "High" },
] as const;

const MOTION_OPTIONS = [
  { value: "system", label: "As the system" },
  { value: "less", label: "Less" },
  { value: "full", label: "Full" },
] as const;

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
    <Dialog title="Settings" widthRem={34} onClose={onClose}>
      <div class="labelled">
        <div class="row spread eyebrow">
          <label for="volume">Volume</label>
          {volume === 0 ? "Off" : `${Math.round(volume * 100)}%`}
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
        label="Graphics quality"
        options={QUALITY_OPTIONS}
        value={quality}
        onChange={(value) => settings.change({ quality: value })}
      />
      <RadioGroup
        label="Motion and flashing"
        options={MOTION_OPTIONS}
        value={motion}
        onChange={(value) => settings.change({ motion: value })}
      />
      {document.fullscreenEnabled && (
        <button type="button" class="button" onClick={toggleFullScreen}>
          Full screen
        </button>
      )}
      <BindingTable game={game} />
    </Dialog>
  );
}
