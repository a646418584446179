// The parts reference is written from the tables. After changing one, run `npx vitest run reference -u`.

import { expect, test } from "vitest";
import { sellValue, turretStats, upgradeCost } from "../sim/turrets/turret-stats.ts";
import { BARRAGE, BOSS, BROOD_MOTHER, BURROWER, PRISM } from "./bosses.ts";
import { BITE, CREATURES } from "./creatures.ts";
import { LIMITS } from "./limits.ts";
import { IMPACT_SLOTS, MOTION_SLOTS, PARTS } from "./parts.ts";
import { SHOTS } from "./shots.ts";
import { BUILD_REACH, TURRET_KINDS, TURRET_LEVELS, TURRETS } from "./turrets.ts";

const round = (value) => (typeof value === "number" ? Number(value.toFixed(2)) : value);
const words = (name) => name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
const inSlot = (slot) => Object.entries(PARTS).filter(([, part]) => part.slot === slot);
const byLevel = (figure) => TURRET_LEVELS.map((_, index) => round(figure(index + 1))).join(" / ");

function table(headings, rows) {
  return [headings, headings.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.map(round).join(" | ")} |`)
    .join("\n");
}

function trade(part) {
  const factors = ["damage", "rate", "lifetime"].filter((figure) => part[figure] !== undefined);
  return factors.map((figure) => `${figure} × ${part[figure]}`).join(", ") || "none";
}

function figures({ values }) {
  const shown = Object.entries(values).filter(([, value]) => value !== false);
  return shown.map(([name, value]) => (value === true ? words(name) : `${words(name)} ${round(value)}`)).join(", ");
}

function muzzleCount({ muzzles }) {
  const light = muzzles.filter(({ strength = 1 }) => strength < 1);
  return light.length > 0
    ? `${muzzles.length}, ${light.length} of them at damage × ${light[0].strength}`
    : muzzles.length;
}

function partTable(slot, heading, detail) {
  const rows = inSlot(slot).map(([, part]) => [part.name, part.blurb, detail(part), trade(part)]);
  return table(["Part", "What it does", heading, "Trade"], rows);
}

const emitters = table(
  ["Part", "What it does", "Damage", "Rate", "Speed", "Lifetime", "Power"],
  inSlot("emitter").map(([id, { name, blurb }]) => {
    const { damage, rate, speed, lifetime, power } = SHOTS[id];
    return [name, blurb, damage, rate, speed, lifetime, power];
  }),
);

const turrets = table(
  ["Turret", "What it does", "Cost", "Sells for", "Range", "Health", "Damage", "Reload"],
  TURRET_KINDS.map((kind) => ({ kind, ...TURRETS[kind] })).map(({ kind, name, blurb, cost, cannon }) => [
    name,
    blurb,
    byLevel((level) => (level === 1 ? cost : upgradeCost(kind, level - 1))),
    byLevel((level) => sellValue(kind, level)),
    byLevel((level) => turretStats(kind, level).range),
    byLevel((level) => turretStats(kind, level).health),
    cannon ? byLevel((level) => turretStats(kind, level).damage * SHOTS["turret-rocket"].damage) : "none",
    cannon?.reload ?? "none",
  ]),
);

const creatures = table(
  ["Creature", "Health", "Armour", "Speed", "Bite", "Core damage", "Embers", "Leaves"],
  Object.values(CREATURES).map(({ name, health, armour, speed, bite, coreDamage, embers, splits }) => [
    ...[name, health, armour, speed, bite, coreDamage, embers],
    splits ? `${splits.count} × ${CREATURES[splits.kind].name}` : "",
  ]),
);

const partsIn = ({ configuration, motions, impacts }) => [configuration, ...motions, ...impacts].join(" + ");
const barrage = ({ weapon, volleys }) => `${volleys} × ${partsIn(weapon)}`;
const bossRows = (name, { phases }, attacks, pause) =>
  phases.map((phase, index) => [name, index + 1, attacks(phase).join("; "), pause(phase)]);

const bosses = table(
  ["Boss", "Phase", "Attacks, in turn", "Between them"],
  [
    ...bossRows(
      "Brood mother",
      BROOD_MOTHER,
      ({ attacks, brood }) => [...attacks.map(barrage), `summons ${brood.count} × ${CREATURES[brood.kind].name}`],
      ({ restSeconds }) => `walks for ${restSeconds} s`,
    ),
    ...bossRows(
      "Prism",
      PRISM,
      ({ attacks }) =>
        attacks.map((each) => `${partsIn(each.weapon)} lasers (range ${each.range}, warning ${each.warningSeconds} s)`),
      ({ exposedSeconds, restSeconds }) => `has no armour for ${exposedSeconds} s, then drifts for ${restSeconds} s`,
    ),
    ...bossRows(
      "Burrower",
      BURROWER,
      ({ shockwave, debris, attack }) => [
        `shockwave (range ${shockwave.range}, warning ${shockwave.warningSeconds} s)${debris ? ` with a ${partsIn(debris)}` : ""}`,
        barrage(attack),
      ],
      ({ surfaceSeconds }) => `digs again after ${surfaceSeconds} s, and can't be hit underground`,
    ),
  ],
);

const page = `# Parts, turrets and creatures

This page is written from the tables in \`shared/content\` by \`npx vitest run reference -u\`, and a test fails when it is
out of date. Units are pixels and seconds.

A weapon has one firing configuration, one emitter, up to ${MOTION_SLOTS} motions besides the straight one, and up to ${IMPACT_SLOTS} impact
events. A part added to a full slot replaces the oldest. A weapon takes one part of each kind: explosion, airburst and
shockwave are one kind, and only overdrive may be taken twice. A part's trade multiplies the whole weapon's figures.

## Firing configurations

${partTable("configuration", "Muzzles", muzzleCount)}

## Emitters

${emitters}

Rate is shots a second or, for a beam or laser, the most pulses a second. Power scales the damage of impact events.
A ray's length is its speed times its lifetime. A rocket misses when its fuel runs out or its target is gone.

## Motions

${partTable("motion", "Figures", ({ motion }) => figures(motion))}

Each step the motions run in the order that they were added, and their moves are summed.

## Impact events

${partTable("impact", "Figures", ({ impact }) => figures(impact))}

Every event runs when a shot hits a target or a wall. Only the airburst also runs on a miss. No event hurts its
owner's side, and walls block blasts and arcs. Shards carry no parts, so they never split again.

## Turrets

${turrets}

Figures are for levels ${byLevel((level) => level)}. An upgrade also repairs. A ship builds and upgrades within ${BUILD_REACH} px, and sells
from anywhere. A turret's rockets inherit its builder's motions and impact events, and keep the last ones if the
builder leaves. Slow fields don't stack.

## Creatures

${creatures}

Armour is subtracted from each hit, which still does a quarter of its damage. A creature bites at most every ${BITE.everySeconds} s.
Holdout scales creatures' health by wave, difficulty and team size.

## Bosses

${bosses}

The second phase begins at ${BOSS.secondPhaseAt * 100}% health. The lanes of a barrage are shown for ${BARRAGE.warningSeconds} s before its first volley. A sweep does
${PRISM.damage.ships} damage to a ship and ${PRISM.damage.others} to anything else, and a shockwave ${BURROWER.damage.ships} and ${BURROWER.damage.others}. Rock blocks both, and both are judged at the tick
that their victim sees, so a high ping doesn't shorten the warning. A boss never bites a ship.

## Limits of a room

${table(
  ["Of", "At most"],
  Object.entries(LIMITS).map(([name, most]) => [words(name), most]),
)}

Shots are counted by shooter, so a player who reaches the limit never stops another from firing. A new frost field or heap of
embers replaces the oldest.
`;

test("docs/parts.md matches the content tables", async () => {
  await expect(page).toMatchFileSnapshot("../../docs/parts.md");
});
