import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Weapon } from "../../../shared/content/parts.ts";
import { Workshop } from "../../../shared/modes/workshop/workshop.ts";
import type { GameClient } from "../../game/game-client.ts";
import { t } from "../../i18n/t.ts";
import { LocalMatch } from "../../match/local-match.ts";
import { Dialog } from "../../ui/components/dialog.tsx";
import { Icon } from "../../ui/components/icon.tsx";
import { RadioGroup } from "../../ui/components/radio-group.tsx";
import { usePress } from "../../ui/hooks/use-press.ts";
import { Hud } from "../../ui/hud/hud.tsx";
import { SettingsDialog } from "../../ui/settings/settings-dialog.tsx";
import { CopyLink } from "./copy-link.tsx";
import { DamageReadout } from "./damage-readout.tsx";
import { PartPicker } from "./part-picker.tsx";
import { SpawnPanel } from "./spawn-panel.tsx";
import { TimeControls } from "./time-controls.tsx";
import { type ParsedWeaponLink, parseWeaponLink, weaponLink, withWeapon } from "./weapon-link.ts";
import "./workshop.css";

const TABS = ["weapon", "creatures"] as const;

function open(): { workshop: Workshop; source: LocalMatch; error: ParsedWeaponLink["error"] } {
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
  const [tab, setTab] = useState<(typeof TABS)[number]>("weapon");
  const [overlay, setOverlay] = useState<"panel" | "settings" | "error" | null>(error ? "error" : null);
  const docked = useSidebarFits();
  const close = (): void => setOverlay(null);
  const shipName = t("common.you");
  useLayoutEffect(() => {
    workshop.ship.name = shipName;
  }, [shipName]);

  function equip(next: Weapon): void {
    workshop.equip(next);
    setWeapon(next);
    history.replaceState(history.state, "", withWeapon(location.href, next));
  }

  // A gamepad can navigate the panel only when it is a dialog.
  usePress(game, ({ code }) => {
    if (!game.controls.opensMenu(code)) return false;
    setOverlay("panel");
    return true;
  });

  const panel = (
    <div class="stack workshop-panel">
      <RadioGroup
        label={t("workshop.tabs")}
        options={TABS.map((value) => ({ value, label: t(`workshop.tab.${value}`) }))}
        value={tab}
        onChange={setTab}
      />
      {tab === "weapon" ? (
        <>
          <PartPicker weapon={weapon} onChange={equip} />
          <CopyLink link={weaponLink(weapon, location.href)} />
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
        aria-label={t("settings.title")}
        title={t("settings.title")}
        onClick={() => setOverlay("settings")}
      >
        <Icon name="settings" />
      </button>
      <button type="button" class="button small" onClick={onLeave}>
        {t("common.leave")}
      </button>
    </div>
  );
  const tryIt = (
    <button type="button" class="button primary grow" onClick={close}>
      {t("workshop.try")}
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
          <section class="panel stack workshop-sidebar" aria-label={t("workshop.title")}>
            <div class="row spread">
              <h2>{t("workshop.title")}</h2>
              {menuButtons}
            </div>
            {panel}
          </section>
        )}
        {!docked && (
          <button type="button" class="corner-buttons button small primary" onClick={() => setOverlay("panel")}>
            <Icon name="workshop" />
            {t("workshop.open-panel")}
          </button>
        )}
      </Hud>
      {overlay === "panel" && (
        <Dialog title={t("workshop.title")} onClose={close}>
          {panel}
          <TimeControls game={game} source={source} />
          <div class="row workshop-footer">
            {tryIt}
            {menuButtons}
          </div>
        </Dialog>
      )}
      {overlay === "settings" && <SettingsDialog game={game} onClose={close} />}
      {overlay === "error" && error && (
        <Dialog title={t("workshop.bad-link")} onClose={close}>
          <p role="alert">{t(`workshop.bad-link.${error}`)}</p>
          <div class="row">{tryIt}</div>
        </Dialog>
      )}
    </main>
  );
}
