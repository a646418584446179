import type { VNode } from "preact";

/** Only the first sentence is announced, so that a screen reader does not read out every second. */
export function AutoStart({ seconds }: { seconds: number }): VNode {
  return (
    <p class="grow auto-start">
      <span role="status">Most are ready.</span> Starting in {seconds}
    </p>
  );
}
