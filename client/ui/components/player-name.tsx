import type { VNode } from "preact";

/** A player's name, isolated so that right-to-left script cannot reorder the words around it. */
export function PlayerName({ of, colour }: { of: string; colour?: string }): VNode {
  return (
    <bdi class="name" style={{ color: colour }}>
      {of}
    </bdi>
  );
}
