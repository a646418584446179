import type { VNode } from "preact";
import { rich } from "../../i18n/t.ts";

/** Only the first sentence is announced, so that a screen reader does not read out every second. */
export function AutoStart({ seconds }: { seconds: number }): VNode {
  return (
    <p class="grow auto-start">
      {rich("lobby.auto-start", { seconds, status: (text) => <span role="status">{text}</span> })}
    </p>
  );
}
