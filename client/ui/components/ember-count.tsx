import type { VNode } from "preact";
import { Icon } from "./icon.tsx";

export function EmberCount({ count, gain }: { count: number; gain?: boolean }): VNode {
  return (
    <span class="embers">
      <Icon name="ember" />
      {gain ? `+${count}` : count}
      <span class="visually-hidden"> embers</span>
    </span>
  );
}
