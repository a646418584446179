import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { sideStyle } from "../../art/side-styles.ts";
import { rich, t } from "../../i18n/t.ts";
import { MENU_CODES } from "../../input/bindings.ts";
import { Icon } from "../../ui/components/icon.tsx";
import { KeyCap } from "../../ui/components/key-cap.tsx";
import { WeaponChips } from "../../ui/components/part-chip.tsx";
import { PlayerName } from "../../ui/components/player-name.tsx";
import { usePress } from "../../ui/hooks/use-press.ts";
import { useView } from "../../ui/hooks/use-view.ts";
import { followOrder } from "../../ui/hud/follow-order.ts";
import type { RoomContext } from "../lobby/room-context.ts";

/** Chooses the ship that a spectator's camera follows. */
export function SpectatorBar({ context }: { context: RoomContext }): VNode | null {
  const { game } = context;
  const { lobby, me } = context.room;
  const ships = useView(game, (view) =>
    followOrder(view.ships).map(({ id, name, side, weapon }) => ({ id, name, side, weapon })),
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

  const hasFreeSeat = lobby.members.filter(({ spectator }) => !spectator).length < lobby.seats;
  const takeSeat = (): void => void context.request({ type: "spectate", spectator: false });
  usePress(game, ({ code, action }) => {
    if (MENU_CODES.includes(code) || action === "scores" || action === "chat") return false;
    if (me.idle && hasFreeSeat) takeSeat();
    else if (action === "left" || action === "slot1") step(-1);
    else if (action === "right" || action === "slot3" || action === "fire") step(1);
    else return false;
    return true;
  });

  return (
    <section class="box spectator-bar" aria-label={t("spectate.title")}>
      {me.idle && (
        <p class="idle-note" role="alert">
          {hasFreeSeat ? t("idle.seat-free") : t("idle.seats-taken")}
        </p>
      )}
      <button type="button" class="button small" onClick={() => step(-1)}>
        <span class="visually-hidden">{t("spectate.previous")}</span>
        <Icon name="back" />
        <KeyCap game={game} action="left" />
      </button>
      <p role="status">
        {followed
          ? rich("spectate.ship", { name: <PlayerName of={followed.name} colour={sideStyle(followed.side).colour} /> })
          : t("spectate.cavern")}
      </p>
      <button type="button" class="button small" onClick={() => step(1)}>
        <span class="visually-hidden">{t("spectate.next")}</span>
        <KeyCap game={game} action="right" />
        <Icon name="next" />
      </button>
      {followed && <WeaponChips weapon={followed.weapon} />}
      {hasFreeSeat && (
        <button type="button" class="button small primary" onClick={takeSeat}>
          {t("common.take-seat")}
        </button>
      )}
    </section>
  );
}
