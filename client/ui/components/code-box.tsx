import type { VNode } from "preact";

interface CodeBoxProps {
  value: string;
  onText(text: string): void;
  id: string;
  class?: string;
}

/** For a room's or a profile's code. It is long enough for a whole link that holds one. */
export function CodeBox({ onText, ...rest }: CodeBoxProps): VNode {
  return (
    <input
      type="text"
      class="field"
      autocomplete="off"
      autocapitalize="characters"
      spellcheck={false}
      maxLength={2000}
      onInput={(event) => onText(event.currentTarget.value)}
      {...rest}
    />
  );
}
