import { expect, test } from "vitest";
import { invitation, parseCode } from "./room-codes.ts";

test.each([
  "BCD346",
  "bcd346",
  "  bCd 346\n",
  "BCD-346",
  "ＢＣＤ３４６",
  "\u200bBCD346",
  "https://example.org/games/ember/?room=bcd346",
  "Come and play: http://192.168.1.4:2567/?debug&room=BCD346#top!",
  "?room=BCD%20346",
])("a room code is parsed from %j", (typed) => expect(parseCode(typed)).toBe("BCD346"));

test.each(["", "BCD34", "BCD3467", "AEIOU0", "../../x", "https://example.org/?room="])(
  "no room code is parsed from %j",
  (typed) => {
    expect(parseCode(typed)).toBeNull();
  },
);

test("an invitation keeps the page's origin and path, and drops its credentials, query and fragment", () => {
  expect(invitation("https://ada:secret@example.org:8443/ember/?debug#x", "BCD346")).toBe(
    "https://example.org:8443/ember/?room=BCD346",
  );
});
