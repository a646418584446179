import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { GameClient } from "../../game/game-client.ts";
import { t } from "../../i18n/t.ts";
import type { MatchSource } from "../../match/view.ts";
import { BuildBar } from "./build-bar.tsx";
import { DeathCard } from "./death-card.tsx";
import { Notice } from "./notice.tsx";
import { PartOffer } from "./part-offer.tsx";
import { ShipStatus } from "./ship-status.tsx";
import { ThreatArrows } from "./threat-arrows.tsx";
import { TouchControls } from "./touch-controls.tsx";
import { Tutorial } from "./tutorial.tsx";
import { useNotice } from "./use-notice.ts";

interface HudProps {
  game: GameClient;
  source: MatchSource;
  /** False where the player picks parts from a list, and needs no notice of each. */
  announceParts?: boolean;
  children?: ComponentChildren;
}

/** Shows a local or remote match, with the HUD elements common to all modes. */
export function Hud({ game, source, announceParts = true, children }: HudProps): VNode {
  useLayoutEffect(() => game.show(source, true), [game, source]);
  const { notice, send } = useNotice(game, source, announceParts);
  return (
    <section class="hud" aria-label={t("common.match")}>
      <ThreatArrows game={game} />
      <TouchControls game={game} />
      <ShipStatus game={game} />
      {children}
      <div class="dock">
        <Notice notice={notice} />
        <Tutorial game={game} />
        <DeathCard game={game} />
        <PartOffer game={game} send={send} />
        <BuildBar game={game} send={send} />
      </div>
    </section>
  );
}
