import { charactersOf } from "../../../shared/core/text.ts";

/** Shortens a text box's content as `maxlength` does: it drops the end of what was just typed or pasted. */
export function fitText(text: string, caret: number, limit: number): { text: string; caret: number } {
  const after = charactersOf(text.slice(caret)).slice(0, limit);
  const before = charactersOf(text.slice(0, caret))
    .slice(0, limit - after.length)
    .join("");
  return { text: before + after.join(""), caret: before.length };
}
