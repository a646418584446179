import type { VNode } from "preact";

/** Shows a link as text, selected on focus, for a browser that blocks copying by script. */
export function LinkBox({ link, label, grow }: { link: string; label: string; grow?: boolean }): VNode {
  return (
    <input
      type="text"
      class={grow ? "field grow" : "field"}
      readOnly
      aria-label={label}
      value={link}
      onFocus={({ currentTarget }) => currentTarget.select()}
    />
  );
}
