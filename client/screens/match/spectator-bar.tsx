import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { lobbyMode } from "../../../shared/modes/registry.ts";
import { sideLook } from "../../art/side-looks.ts";
import { usePress, useView } from "../../ui/hooks/use-view.ts";
import { Glyph } from "../../ui/kit/glyph.tsx";
import { KeyCap } from "../../ui/kit/key-cap.tsx";
import { Name } from "../../ui/kit/name.tsx";
import { WeaponChips } from "../../ui/kit/part-chip.tsx";
import type { Seat } from "../lobby/seat.ts";

/** A spectator's camera: it follows one ship at a time, people before bots. */
export function SpectatorBar({ seat }: { seat: Seat }): VNode | null {
  const { stage } = seat;
  const { lobby } = seat.room;
  const ships = useView(stage, (view) =>
    view.ships
      .map(({ id, name, side, bot, weapon }) => ({ id, name, side, bot, weapon }))
      .sort((a, b) => Number(a.bot) - Number(b.bot) || a.id - b.id),
  );
  const [wanted, setWanted] = useState(0);
  const followed = ships?.find(({ id }) => id === wanted) ?? ships?.[0];

  function step(by: number): void {
    if (ships && followed) setWanted(ships.at((ships.indexOf(followed) + by) % ships.length)?.id ?? 0);
  }

  useLayoutEffect(() => {
    stage.arena.setFocus(followed?.id ?? "own");
    return () => stage.arena.setFocus("own");
  }, [followed?.id]);

  usePress(stage, ({ action }) => {
    if (action === "left" || action === "slot1") step(-1);
    else if (action === "right" || action === "slot3" || action === "fire") step(1);
    else return false;
    return true;
  });

  const hasRoom = lobby.members.filter(({ spectator }) => !spectator).length < lobbyMode(lobby.settings.mode).seats;
  return (
    <section class="plate follow-bar" aria-label="Spectating">
      <button type="button" class="button small" onClick={() => step(-1)}>
        <span class="unseen">Previous ship</span>
        <Glyph name="back" />
        <KeyCap stage={stage} action="left" />
      </button>
      <p role="status">
        Watching {followed ? <Name of={followed.name} colour={sideLook(followed.side).colour} /> : "the cavern"}
      </p>
      <button type="button" class="button small" onClick={() => step(1)}>
        <span class="unseen">Next ship</span>
        <KeyCap stage={stage} action="right" />
        <Glyph name="next" />
      </button>
      {followed && <WeaponChips weapon={followed.weapon} />}
      {hasRoom && (
        <button
          type="button"
          class="button small primary"
          onClick={() => seat.ask({ type: "spectate", spectator: false })}
        >
          Take a seat
        </button>
      )}
    </section>
  );
}
