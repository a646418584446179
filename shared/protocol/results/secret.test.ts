import { expect, test } from "vitest";
import { parseSecret, transferFragment } from "./secret.ts";

const SECRET = "0123456789ABCDEFGHJKMNPQ";

test("a typed code and a transfer link of version 1 give the secret, and a link of another version gives none", () => {
  expect(parseSecret("o123-4567-89ab cdef-ghjk-mnpq")).toBe(SECRET);
  expect(parseSecret(`https://example.com/?profile#1.${SECRET}`)).toBe(SECRET);
  expect(parseSecret(transferFragment(SECRET))).toBe(SECRET);
  expect(parseSecret(`https://example.com/?profile#2.${SECRET}`)).toBeNull();
});
