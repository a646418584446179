import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Weapon } from "../../../shared/content/parts.ts";
import { Workshop } from "../../../shared/modes/workshop/workshop.ts";
import type { GameClient } from "../../game/game-client.ts";
import { MENU_CODES } from "../../input/bindings.ts";
import { LocalMatch } from "../../match/local-match.ts";
import { Dialog } from "../../ui/components/dialog.tsx";
import { Icon } from "../../ui/components/icon.tsx";
import { RadioGroup } from "../../ui/components/radio-group.tsx";
import { usePress } from "../../ui/hooks/use-press.ts";
import { Hud } from "../../ui/hud/hud.tsx";
import { SettingsDialog } from "../../ui/settings/settings-dialog.tsx";
import { DamageReadout } from "./damage-readout.tsx";
import { PartPicker } from "./part-picker.tsx";
import { ShareLink } from "./share-link.tsx";
import { SpawnPanel } from "./spawn-panel.tsx";
import { TimeControls } from "./time-controls.tsx";
import { parseWeaponLink, weaponLink, withWeapon } from "./weapon-link.ts";
import "./workshop.css";

const TABS = [
  { value: "weapon", label: "Weapon" },
  { value: "creatures", label: "Creatures" },
];

function open(): { workshop: Workshop; source: LocalMatch; error: string | null } {
  const { weapon, error } = parseWeaponLink(location.href);
  const workshop = new Workshop(weapon);
  return { workshop, source: new LocalMatch(workshop.match, workshop.ship.id), error };
}

/** Whether the panel fits beside the arena as a sidebar. Otherwise it opens as a dialog. */
function useSidebarFits(): boolean {
  const [query] = useState(() => matchMedia("(width >= 62rem) and (height >= 32rem)"));
  const [fits, setFits] = useState(query.matches);
  useLayoutEffect(() => {
    const update = (): void => setFits(query.matches);
    query.addEventListener("change", update);
    return () => query.removeEventListener("change", update);
  }, [query]);
  return fits;
}

export function WorkshopScreen({ game, onLeave }: { game: GameClient; onLeave(): void }): VNode {
  const [{ workshop, source, error }] = useState(open);
  const [weapon, setWeapon] = useState(workshop.ship.weapon);
  const [tab, setTab] = useState("weapon");
  const [overlay, setOverlay] = useState<"panel" | "settings" | "error" | null>(error ? "error" : null);
  const docked = useSidebarFits();
  const close = (): void => setOverlay(null);

  function equip(next: Weapon): void {
    workshop.equip(next);
    setWeapon(next);
    history.replaceState(history.state, "", withWeapon(location.href, next));
  }

  // Escape cancels turret placement first. A gamepad can navigate the panel only when it is a dialog.
  usePress(game, ({ code }) => {
    if (!MENU_CODES.includes(code) || (code === "Escape" && game.controls.suppressFire)) return false;
    setOverlay("panel");
    return true;
  });

  const panel = (
    <div class="stack workshop-panel">
      <RadioGroup label="Show" options={TABS} value={tab} onChange={setTab} />
      {tab === "weapon" ? (
        <>
          <PartPicker weapon={weapon} onChange={equip} />
          <ShareLink link={weaponLink(weapon, location.href)} />
        </>
      ) : (
        <SpawnPanel workshop={workshop} />
      )}
    </div>
  );
  const menuButtons = (
    <div class="row">
      <button
        type="button"
        class="button small"
        aria-label="Settings"
        title="Settings"
        onClick={() => setOverlay("settings")}
      >
        <Icon name="settings" />
      </button>
      <button type="button" class="button small" onClick={onLeave}>
        Leave
      </button>
    </div>
  );
  const tryIt = (
    <button type="button" class="button primary grow" onClick={close}>
      Try it
    </button>
  );

  return (
    <main class="workshop" data-docked={docked}>
      <h1 class="visually-hidden">Emberdeep</h1>
      <Hud game={game} source={source} announceParts={false}>
        <div class="workshop-hud">
          <DamageReadout game={game} workshop={workshop} />
          {overlay !== "panel" && <TimeControls game={game} source={source} />}
        </div>
        {docked && overlay !== "panel" && (
          <section class="panel stack workshop-sidebar" aria-label="Workshop">
            <div class="row spread">
              <h2>Workshop</h2>
              {menuButtons}
            </div>
            {panel}
          </section>
        )}
        {!docked && (
          <button type="button" class="corner-buttons button small primary" onClick={() => setOverlay("panel")}>
            <Icon name="workshop" />
            Parts and creatures
          </button>
        )}
      </Hud>
      {overlay === "panel" && (
        <Dialog title="Workshop" onClose={close}>
          {panel}
          <TimeControls game={game} source={source} />
          <div class="row workshop-footer">
            {tryIt}
            {menuButtons}
          </div>
        </Dialog>
      )}
      {overlay === "settings" && <SettingsDialog game={game} onClose={close} />}
      {overlay === "error" && (
        <Dialog title="Weapon link" onClose={close}>
          <p role="alert">{error}</p>
          <div class="row">{tryIt}</div>
        </Dialog>
      )}
    </main>
  );
}
