import type { Ref, VNode } from "preact";
import { charactersOf } from "../../../shared/core/text.ts";

import { fitText } from "./fit-text.ts";

interface TextBoxProps {
  value: string;
  /** In grapheme clusters, because `maxlength` would count one emoji as several characters. */
  limit: number;
  onText(text: string): void;
  id?: string;
  label?: string;
  placeholder?: string;
  ref?: Ref<HTMLInputElement>;
}

export function TextBox({ value, limit, onText, label, ...rest }: TextBoxProps): VNode {
  function applyInput(box: HTMLInputElement, composing: boolean): void {
    // Cutting text that an input method is still composing would break the word.
    if (!composing && charactersOf(box.value).length > limit) {
      const { text, caret } = fitText(box.value, box.selectionEnd ?? box.value.length, limit);
      box.value = text;
      box.setSelectionRange(caret, caret);
    }
    onText(box.value);
  }
  return (
    <input
      {...rest}
      type="text"
      class="field"
      dir="auto"
      aria-label={label}
      autocomplete="off"
      spellcheck={false}
      value={value}
      onInput={(event) => applyInput(event.currentTarget, event.isComposing)}
      onCompositionEnd={(event) => applyInput(event.currentTarget, false)}
    />
  );
}
