import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { ChatLine } from "../../shared/protocol/lobby/chat.ts";
import { rich } from "../i18n/t.ts";
import { bold } from "../ui/components/tags.tsx";
import { useToast } from "../ui/hooks/use-toast.ts";

import "./announcement.css";

const SHOWN_MS = 15_000;

/** Shows an operator's announcement as it arrives. It stays in the chat afterwards. */
export function OperatorBanner({ chat }: { chat: readonly ChatLine[] }): VNode | null {
  const latest = chat.findLast(({ fromOperator }) => fromOperator);
  const idAtStart = useRef(latest?.id);
  const [shown, show] = useToast<ChatLine>(SHOWN_MS);
  useEffect(() => {
    if (latest && latest.id !== idAtStart.current) show(latest);
  }, [latest?.id]);
  if (!shown) return null;
  return (
    <p class="banner box operator-banner" role="alert">
      {rich("room.announcement", { text: <bdi>{shown.text}</bdi>, b: bold })}
    </p>
  );
}
