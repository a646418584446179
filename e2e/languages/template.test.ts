import { expect, test } from "vitest";
import english from "../../client/i18n/catalogs/en.json" with { type: "json" };
import { slugOf } from "../../client/i18n/content-text.ts";
import { loadMaps } from "../../server/maps/library.ts";
import { CREATURES } from "../../shared/content/creatures.ts";
import { WAVES } from "../../shared/content/modes/holdout-waves.ts";
import { PARTS } from "../../shared/content/parts.ts";
import { TURRETS } from "../../shared/content/turrets.ts";
import { LOBBY_MODES } from "../../shared/modes/registry.ts";
import { FAILURES } from "../../shared/protocol/lobby/failures.ts";
import { REPLAY_FAULTS } from "../../shared/replay/replay-error.ts";

const rows = (table, entries) =>
  Object.entries(entries).flatMap(([id, { name, blurb }]) => [
    [`${table}.${id}.name`, name],
    [`${table}.${id}.blurb`, blurb],
  ]);

test("the translators' template has every English line, those of the tables included", async () => {
  const tableLines = [
    ...rows("part", PARTS),
    ...rows("turret", TURRETS),
    ...rows("creature", CREATURES),
    ...LOBBY_MODES.flatMap(({ id, name, summary, record }) =>
      Object.entries({ name, summary, record: record?.label }).map(([field, text]) => [`mode.${id}.${field}`, text]),
    ),
    ...WAVES.map(({ title }) => [`mode.holdout.wave.${slugOf(title)}`, title]),
    ...loadMaps().maps.map(({ name }) => [`map.${slugOf(name)}`, name]),
    ...Object.entries(FAILURES).map(([code, text]) => [`failure.${code}`, text]),
    ...Object.entries(REPLAY_FAULTS).map(([code, text]) => [`replay-error.${code}`, text]),
  ];
  const lines = [...Object.entries(english), ...tableLines.map(([key, text]) => [`table.${key}`, text])];
  const template = Object.fromEntries(lines.sort(([a], [b]) => (a < b ? -1 : 1)));
  await expect(`${JSON.stringify(template, null, 2)}\n`).toMatchFileSnapshot("../../client/i18n/template.json");
});
