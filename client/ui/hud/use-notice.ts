import { useRef } from "preact/hooks";
import type { PartId, Weapon } from "../../../shared/content/parts.ts";
import type { Command } from "../../../shared/match/match.ts";
import type { Refusal } from "../../../shared/sim/world/refusal.ts";
import type { GameClient } from "../../game/game-client.ts";
import type { MatchSource } from "../../match/view.ts";
import { useFrame } from "../hooks/use-frame.ts";
import { useToast } from "../hooks/use-toast.ts";
import { addedPart, partNote } from "./part-note.ts";

const DISPLAY_MS = 3500;

export type NoticeMessage =
  | { refusal: NonNullable<Refusal> }
  | { part: PartId; note: string }
  | { victim: string; streak: number };

/** Resolves to whether the command succeeded. A refusal is shown to the player. */
export type SendCommand = (command: Command) => Promise<boolean>;

/** The latest notice for the player: why a command was refused, what a new part does, or whom they killed. */
export function useNotice(
  game: GameClient,
  source: MatchSource,
  announceParts: boolean,
): { notice: NoticeMessage | null; send: SendCommand } {
  const [notice, setNotice] = useToast<NoticeMessage>(DISPLAY_MS);
  const previous = useRef<{ weapon: Weapon; offer: readonly PartId[] } | null>(null);
  useFrame(game, ({ me }) => {
    const before = previous.current;
    previous.current = me && { weapon: me.weapon, offer: me.offer };
    if (!me || !before || before.weapon === me.weapon || !announceParts) return;
    const part = addedPart(before.weapon, me.weapon);
    // A part chosen from an offer needs no notice, because its card already described it.
    if (part && !before.offer.includes(part)) setNotice({ part, note: partNote(before.weapon, part) });
  });

  const streak = useRef(0);
  useFrame(game, ({ events, ships, me }) => {
    if (!me?.alive) streak.current = 0;
    for (const event of events) {
      if (event.type !== "died" || !me || event.killer?.ship !== me.id) continue;
      const victim = ships.find(({ id }) => id === event.target);
      if (victim) setNotice({ victim: victim.name, streak: ++streak.current });
    }
  });

  const send: SendCommand = async (command) => {
    const refusal = await source.command(command);
    if (refusal) {
      setNotice({ refusal });
      game.sound.cue("refuse");
    }
    return refusal === null;
  };
  return { notice, send };
}
