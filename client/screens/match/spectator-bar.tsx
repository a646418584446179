import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { lobbyMode } from "../../../shared/modes/registry.ts";
import { sideStyle } from "../../art/side-styles.ts";
import { Icon } from "../../ui/components/icon.tsx";
import { KeyCap } from "../../ui/components/key-cap.tsx";
import { WeaponChips } from "../../ui/components/part-chip.tsx";
import { PlayerName } from "../../ui/components/player-name.tsx";
import { usePress } from "../../ui/hooks/use-press.ts";
import { useView } from "../../ui/hooks/use-view.ts";
import type { RoomContext } from "../lobby/room-context.ts";

/** Chooses the ship that a spectator's camera follows. Human players are listed before bots. */
export function SpectatorBar({ context }: { context: RoomContext }): VNode | null {
  const { game } = context;
  const { lobby } = context.room;
  const ships = useView(game, (view) =>
    view.ships
      .map(({ id, name, side, bot, weapon }) => ({ id, name, side, bot, weapon }))
      .sort((a, b) => Number(a.bot) - Number(b.bot) || a.id - b.id),
  );
  const [selectedId, setSelectedId] = useState(0);
  const followed = ships?.find(({ id }) => id === selectedId) ?? ships?.[0];

  function step(by: number): void {
    if (ships && followed) setSelectedId(ships.at((ships.indexOf(followed) + by) % ships.length)?.id ?? 0);
  }

  useLayoutEffect(() => {
    game.arena.setFocus(followed?.id ?? "own");
    return () => game.arena.setFocus("own");
  }, [followed?.id]);

  usePress(game, ({ action }) => {
    if (action === "left" || action === "slot1") step(-1);
    else if (action === "right" || action === "slot3" || action === "fire") step(1);
    else return false;
    return true;
  });

  const hasFreeSeat = lobby.members.filter(({ spectator }) => !spectator).length < lobbyMode(lobby.settings.mode).seats;
  return (
    <section class="box spectator-bar" aria-label="Spectating">
      <button type="button" class="button small" onClick={() => step(-1)}>
        <span class="visually-hidden">Previous ship</span>
        <Icon name="back" />
        <KeyCap game={game} action="left" />
      </button>
      <p role="status">
        Watching {followed ? <PlayerName of={followed.name} colour={sideStyle(followed.side).colour} /> : "the cavern"}
      </p>
      <button type="button" class="button small" onClick={() => step(1)}>
        <span class="visually-hidden">Next ship</span>
        <KeyCap game={game} action="right" />
        <Icon name="next" />
      </button>
      {followed && <WeaponChips weapon={followed.weapon} />}
      {hasFreeSeat && (
        <button
          type="button"
          class="button small primary"
          onClick={() => context.request({ type: "spectate", spectator: false })}
        >
          Take a seat
        </button>
      )}
    </section>
  );
}
