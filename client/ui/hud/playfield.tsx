import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import type { MatchSource } from "../../match/view.ts";
import type { Stage } from "../../stage/stage.ts";
import { Builder } from "./builder.tsx";
import { DeathCard } from "./death-card.tsx";
import { Lessons } from "./lessons.tsx";
import { Notice, useNotice } from "./notice.tsx";
import { PartOffer } from "./part-offer.tsx";
import { ThreatArrows } from "./threat-arrows.tsx";
import { TouchControls } from "./touch-controls.tsx";
import { Vitals } from "./vitals.tsx";

interface PlayfieldProps {
  stage: Stage;
  source: MatchSource;
  /** False where the player picks parts from a list, and needs no notice of each. */
  announceParts?: boolean;
  children?: ComponentChildren;
}

/** Plays a match, wherever it runs, with all that a pilot needs in every mode. */
export function Playfield({ stage, source, announceParts = true, children }: PlayfieldProps): VNode {
  useLayoutEffect(() => stage.show(source, true), [stage, source]);
  const { notice, send } = useNotice(stage, source, announceParts);
  return (
    <section class="hud" aria-label="Match">
      <ThreatArrows stage={stage} />
      <TouchControls stage={stage} />
      <Vitals stage={stage} />
      {children}
      <div class="dock">
        <Notice notice={notice} />
        <Lessons stage={stage} />
        <DeathCard stage={stage} />
        <PartOffer stage={stage} send={send} />
        <Builder stage={stage} send={send} />
      </div>
    </section>
  );
}
