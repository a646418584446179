import { parse, TYPE } from "@formatjs/icu-messageformat-parser";
import { printAST } from "@formatjs/icu-messageformat-parser/printer.js";
import template from "../../client/i18n/template.json" with { type: "json" };

const PLAIN = "abcdefghijklmnopqrstuvwxyz";
const ACCENTED = "áƀçðéƒĝĥíĵķĺɱñóþǫŕšţúṽŵẋýž";

/** A third longer, by doubling most vowels, and with no plain letter left. */
function stretch(text: string): string {
  return text.replace(/[a-z]/gi, (letter) => {
    const accented = ACCENTED[PLAIN.indexOf(letter.toLowerCase())]!;
    return (letter < "a" ? accented.toUpperCase() : accented).repeat("aeio".includes(letter) ? 2 : 1);
  });
}

function stretchAll(elements): void {
  for (const element of elements) {
    if (element.type === TYPE.literal) element.value = stretch(element.value);
    stretchAll(element.children ?? []);
    for (const { value } of Object.values(element.options ?? {})) stretchAll(value);
  }
}

export const PSEUDO_CATALOG: Record<string, string> = Object.fromEntries(
  Object.entries(template).map(([key, line]) => {
    if (key.startsWith("table.")) return [key, stretch(line)];
    const elements = parse(line);
    stretchAll(elements);
    return [key, printAST(elements)];
  }),
);
