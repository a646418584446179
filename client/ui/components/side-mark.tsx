import type { VNode } from "preact";
import type { Side } from "../../../shared/content/sides.ts";
import { sideStyle } from "../../art/side-styles.ts";

export function SideMark({ side }: { side: Side }): VNode {
  const { mark, colour } = sideStyle(side);
  return (
    <svg class="icon mark" viewBox="-4 -4 32 32" aria-hidden="true">
      <path d={mark} fill={colour} />
    </svg>
  );
}
