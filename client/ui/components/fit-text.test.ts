import { expect, test } from "vitest";
import { fitText } from "./fit-text.ts";

test.each([
  ["typing at the start of a full box changes nothing", "x|abcd", "|abcd"],
  ["typing in the middle of a full box changes nothing", "abx|cd", "ab|cd"],
  ["typing at the end of a full box changes nothing", "abcdx|", "abcd|"],
  ["a paste is cut to the room that is left", "axyz|b", "axy|b"],
  ["an emoji counts as one character, and is never split", "👩‍🚀👩‍🚀👩‍🚀|ab", "👩‍🚀👩‍🚀|ab"],
])("%s", (_, typed, expected) => {
  const { text, caret } = fitText(typed.replace("|", ""), typed.indexOf("|"), 4);
  expect(`${text.slice(0, caret)}|${text.slice(caret)}`).toBe(expected);
});
