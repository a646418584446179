import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Cue } from "../../../shared/sim/world/events.ts";
import type { GameClient } from "../../game/game-client.ts";
import type { View } from "../../match/view.ts";
import { useFrame } from "../hooks/use-frame.ts";
import "./announcement.css";

interface AnnouncementProps {
  game: GameClient;
  /** What to announce for a cue, if anything. */
  textOf: (cue: Cue, view: View) => string | undefined;
}

/** A line across the screen that fades by itself. */
export function Announcement({ game, textOf }: AnnouncementProps): VNode {
  const [text, setText] = useState("");
  useFrame(game, (view) => {
    for (const event of view.events) {
      const announced = event.type === "cue" && textOf(event, view);
      if (announced) setText(announced);
    }
  });
  return (
    <div class="announcement" role="status">
      {text && (
        <p key={text} onAnimationEnd={() => setText("")}>
          {text}
        </p>
      )}
    </div>
  );
}
