import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { GameClient } from "../../game/game-client.ts";
import { t } from "../../i18n/t.ts";
import { Dialog } from "../../ui/components/dialog.tsx";
import { SettingsDialog } from "../../ui/settings/settings-dialog.tsx";
import { OpenFileButton } from "./open-file-button.tsx";

function controls(): [action: string, keys: string[], buttons: string][] {
  return [
    [t("replay.pause"), [t("key.Space")], t("key.Pad9")],
    [t("replay.keys.skip"), ["←", "→"], "LT RT"],
    [t("common.speed"), ["↓", "↑"], "X Y"],
    [t("replay.keys.follow"), ["Q", "E"], "LB RB"],
    [t("replay.keys.roam"), ["W", "A", "S", "D"], t("replay.keys.right-stick")],
    [t("replay.keys.kill"), ["J", "L"], ""],
    [t("replay.keys.step"), [",", "."], ""],
  ];
}

export function ReplayMenu({ game, title, onClose }: { game: GameClient; title: string; onClose(): void }): VNode {
  const [settingsOpen, setSettingsOpen] = useState(false);
  return (
    <>
      <Dialog title={title} onClose={onClose}>
        <div class="stack">
          <OpenFileButton />
          <button type="button" class="button" onClick={() => setSettingsOpen(true)}>
            {t("settings.title")}
          </button>
        </div>
        <table class="replay-keys">
          <thead class="eyebrow">
            <tr>
              <th>{t("replay.keys.control")}</th>
              <th>{t("replay.keys.keyboard")}</th>
              <th>{t("controls.gamepad")}</th>
            </tr>
          </thead>
          <tbody>
            {controls().map(([action, keys, buttons]) => (
              <tr key={action}>
                <th scope="row">{action}</th>
                <td>
                  {keys.map((key) => (
                    <kbd key={key}>{key}</kbd>
                  ))}
                </td>
                <td>{buttons}</td>
              </tr>
            ))}
          </tbody>
        </table>
      </Dialog>
      {settingsOpen && <SettingsDialog game={game} onClose={() => setSettingsOpen(false)} />}
    </>
  );
}
