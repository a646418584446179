import type { VNode } from "preact";
import { rich } from "../../i18n/t.ts";
import { Icon } from "./icon.tsx";
import { hidden } from "./tags.tsx";

export function EmberCount({ count, gain }: { count: number; gain?: boolean }): VNode {
  return (
    <span class="embers">
      <Icon name="ember" />
      {rich(gain ? "hud.embers-gained" : "hud.embers", { count, hidden })}
    </span>
  );
}
