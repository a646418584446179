import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { GameClient } from "../../game/game-client.ts";
import { Dialog } from "../../ui/components/dialog.tsx";
import { SettingsDialog } from "../../ui/settings/settings-dialog.tsx";
import { OpenFileButton } from "./open-file-button.tsx";

const CONTROLS = [
  ["Pause", "Space", "Start"],
  ["Skip 5 seconds", "← →", "LT RT"],
  ["Speed", "↓ ↑", "X Y"],
  ["Follow a ship", "Q E", "LB RB"],
  ["Roam, or drag", "W A S D", "Right stick"],
  ["Jump to a kill", "J L", ""],
  ["Step one tick", ", .", ""],
];

export function ReplayMenu({ game, title, onClose }: { game: GameClient; title: string; onClose(): void }): VNode {
  const [settingsOpen, setSettingsOpen] = useState(false);
  return (
    <>
      <Dialog title={title} onClose={onClose}>
        <div class="stack">
          <OpenFileButton />
          <button type="button" class="button" onClick={() => setSettingsOpen(true)}>
            Settings
          </button>
        </div>
        <table class="replay-keys">
          <thead class="eyebrow">
            <tr>
              <th>Control</th>
              <th>Keyboard</th>
              <th>Gamepad</th>
            </tr>
          </thead>
          <tbody>
            {CONTROLS.map(([action, keys, buttons]) => (
              <tr key={action}>
                <th scope="row">{action}</th>
                <td>
                  {keys?.split(" ").map((key) => (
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
