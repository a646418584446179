import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Weapon } from "../../../shared/content/parts.ts";
import { Workshop as WorkshopRules } from "../../../shared/modes/workshop/workshop.ts";
import { MENU_CODES } from "../../input/bindings.ts";
import { LocalMatch } from "../../match/local-match.ts";
import type { Stage } from "../../stage/stage.ts";
import { usePress } from "../../ui/hooks/use-view.ts";
import { Playfield } from "../../ui/hud/playfield.tsx";
import { Choice } from "../../ui/kit/choice.tsx";
import { Dialog } from "../../ui/kit/dialog.tsx";
import { Glyph } from "../../ui/kit/glyph.tsx";
import { SettingsDialog } from "../../ui/settings/settings-dialog.tsx";
import { Menagerie } from "./menagerie.tsx";
import { Pace } from "./pace.tsx";
import { PartRack } from "./part-rack.tsx";
import { Readout } from "./readout.tsx";
import { ShareLink } from "./share-link.tsx";
import { linkTo, weaponIn, withWeapon } from "./weapon-link.ts";
import "./workshop.css";

const PAGES = [
  { value: "weapon", label: "Weapon" },
  { value: "creatures", label: "Creatures" },
];

function open(): { workshop: WorkshopRules; source: LocalMatch; problem: string | null } {
  const { weapon, problem } = weaponIn(location.href);
  const workshop = new WorkshopRules(weapon);
  return { workshop, source: new LocalMatch(workshop.match, workshop.ship.id), problem };
}

/** Whether the bench fits beside the arena. Where it doesn't, it opens over it. */
function useRoomForBench(): boolean {
  const [query] = useState(() => matchMedia("(width >= 62rem) and (height >= 32rem)"));
  const [roomy, setRoomy] = useState(query.matches);
  useLayoutEffect(() => {
    const update = (): void => setRoomy(query.matches);
    query.addEventListener("change", update);
    return () => query.removeEventListener("change", update);
  }, [query]);
  return roomy;
}

export function Workshop({ stage, onLeave }: { stage: Stage; onLeave(): void }): VNode {
  const [{ workshop, source, problem }] = useState(open);
  const [weapon, setWeapon] = useState(workshop.ship.weapon);
  const [page, setPage] = useState("weapon");
  const [overlay, setOverlay] = useState<"bench" | "settings" | "problem" | null>(problem ? "problem" : null);
  const docked = useRoomForBench();
  const close = (): void => setOverlay(null);

  function equip(next: Weapon): void {
    workshop.equip(next);
    setWeapon(next);
    history.replaceState(history.state, "", withWeapon(location.href, next));
  }

  // A turret that is being placed takes Escape first. A gamepad can work the bench only as a dialog.
  usePress(stage, ({ code }) => {
    if (!MENU_CODES.includes(code) || (code === "Escape" && stage.controls.holdFire)) return false;
    setOverlay("bench");
    return true;
  });

  const bench = (
    <div class="stack bench">
      <Choice label="Show" options={PAGES} value={page} onChange={setPage} />
      {page === "weapon" ? (
        <>
          <PartRack weapon={weapon} onChange={equip} />
          <ShareLink link={linkTo(weapon, location.href)} />
        </>
      ) : (
        <Menagerie workshop={workshop} />
      )}
    </div>
  );
  const exits = (
    <div class="row">
      <button
        type="button"
        class="button small"
        aria-label="Settings"
        title="Settings"
        onClick={() => setOverlay("settings")}
      >
        <Glyph name="settings" />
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
      <h1 class="unseen">Emberdeep</h1>
      <Playfield stage={stage} source={source} announceParts={false}>
        <div class="instruments">
          <Readout stage={stage} workshop={workshop} />
          {overlay !== "bench" && <Pace stage={stage} source={source} />}
        </div>
        {docked && overlay !== "bench" && (
          <section class="panel stack side-bench" aria-label="Workshop">
            <div class="row spread">
              <h2>Workshop</h2>
              {exits}
            </div>
            {bench}
          </section>
        )}
        {!docked && (
          <button type="button" class="corner button small primary" onClick={() => setOverlay("bench")}>
            <Glyph name="workshop" />
            Parts and creatures
          </button>
        )}
      </Playfield>
      {overlay === "bench" && (
        <Dialog title="Workshop" onClose={close}>
          {bench}
          <Pace stage={stage} source={source} />
          <div class="row bench-foot">
            {tryIt}
            {exits}
          </div>
        </Dialog>
      )}
      {overlay === "settings" && <SettingsDialog stage={stage} onClose={close} />}
      {overlay === "problem" && (
        <Dialog title="Weapon link" onClose={close}>
          <p role="alert">{problem}</p>
          <div class="row">{tryIt}</div>
        </Dialog>
      )}
    </main>
  );
}
