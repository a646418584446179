import type { VNode } from "preact";

/** A player's name, kept apart so that right-to-left script cannot reorder the words around it. */
export function Name({ of, colour }: { of: string; colour?: string }): VNode {
  return (
    <bdi class="name" style={{ color: colour }}>
      {of}
    </bdi>
  );
}
