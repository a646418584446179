import { expect, test } from "vitest";
import { SOUNDS } from "./sound-bank.ts";
import { centred } from "./sound-requests.ts";
import { voiceToSteal } from "./voice-stealing.ts";

const voice = (name, startedAt = 0) => ({ request: centred(name), startedAt, endsAt: startedAt + 1 });

test("being hit takes a voice from any sound, even one that has just begun", () => {
  const lost = Object.keys(SOUNDS).filter((name) => !voiceToSteal([voice(name)], centred("own-hurt"), 0));
  expect(lost).toEqual([]);
});

test("a loud sound takes another voice than that of being hit, however little of it is left", () => {
  const voices = [voice("own-hurt", -0.9), voice("core-hit")];
  expect(voiceToSteal(voices, centred("ship-death"), 0)).toBe(voices[1]);
});

test("a sound without priority takes no voice from one with it", () => {
  expect(voiceToSteal([voice("click", -0.9)], { ...centred("explosion"), priority: false }, 0)).toBeNull();
});
