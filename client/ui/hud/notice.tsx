import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { PARTS, type PartId, type Weapon } from "../../../shared/content/parts.ts";
import type { Command } from "../../../shared/match/match.ts";
import type { MatchSource } from "../../match/view.ts";
import type { Stage } from "../../stage/stage.ts";
import { useToast } from "../hooks/use-toast.ts";
import { useFrame } from "../hooks/use-view.ts";
import { Name } from "../kit/name.tsx";
import { PartChip } from "../kit/part-chip.tsx";
import { partGained, partNote } from "./part-note.ts";

const SHOWN_MS = 3500;

type Message = { refusal: string } | { part: PartId; note: string } | { victim: string };

/** Resolves to whether the command was carried out. The player has been told if it was not. */
export type Send = (command: Command) => Promise<boolean>;

/** The latest thing to tell the pilot: why a command was refused, what a new part does, or whom they killed. */
export function useNotice(
  stage: Stage,
  source: MatchSource,
  announceParts: boolean,
): { notice: Message | null; send: Send } {
  const [notice, setNotice] = useToast<Message>(SHOWN_MS);
  const held = useRef<{ weapon: Weapon; offer: readonly PartId[] } | null>(null);
  useFrame(stage, ({ me }) => {
    const before = held.current;
    held.current = me && { weapon: me.weapon, offer: me.offer };
    if (!me || !before || before.weapon === me.weapon || !announceParts) return;
    const part = partGained(before.weapon, me.weapon);
    // A part that was chosen has just been read about on its card.
    if (part && !before.offer.includes(part)) setNotice({ part, note: partNote(before.weapon, part) });
  });

  useFrame(stage, ({ events, ships, me }) => {
    for (const event of events) {
      if (event.type !== "died" || !me || event.killer?.ship !== me.id) continue;
      const victim = ships.find(({ id }) => id === event.target);
      if (victim) setNotice({ victim: victim.name });
    }
  });

  const send: Send = async (command) => {
    const refusal = await source.command(command);
    if (refusal) {
      setNotice({ refusal });
      stage.sound.cue("refuse");
    }
    return refusal === null;
  };
  return { notice, send };
}

export function Notice({ notice }: { notice: Message | null }): VNode {
  return (
    <div class="notice" role="status">
      {notice && "refusal" in notice && <p class="plate warning">{notice.refusal}</p>}
      {notice && "victim" in notice && (
        <p class="plate kill" key={notice.victim}>
          You killed <Name of={notice.victim} />
        </p>
      )}
      {notice && "part" in notice && (
        <p class="plate" key={notice.part}>
          <PartChip part={notice.part} /> {PARTS[notice.part].blurb} <span class="hint">{notice.note}</span>
        </p>
      )}
    </div>
  );
}
