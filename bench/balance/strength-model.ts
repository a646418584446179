import type { Weapon } from "../../shared/content/parts.ts";
import { effectiveParts } from "./builds.ts";

export interface ContestResult {
  weapon: Weapon;
  rival: Weapon;
  score: number;
}

const EPOCHS = 60;
const LEARNING_RATE = 0.05;
/** Pulls the weights toward 0, so that a pair of parts that was seldom played isn't overrated. */
const WEIGHT_DECAY = 0.004;

/** Each part, and each pair of parts. */
function featuresOf(weapon: Weapon): string[] {
  const parts = effectiveParts(weapon);
  return parts.flatMap((part, index) => [part, ...parts.slice(index + 1).map((other) => `${part} ${other}`)]);
}

/** A Bradley-Terry model, fitted by gradient descent. The difference of two strengths is the log-odds of a win. */
export function fitStrength(outcomes: readonly ContestResult[]): (weapon: Weapon) => number {
  const weights = new Map<string, { value: number }>();
  const weightsOf = (weapon: Weapon): { value: number }[] =>
    featuresOf(weapon).map(
      (feature) => weights.get(feature) ?? (weights.set(feature, { value: 0 }).get(feature) as { value: number }),
    );
  const sum = (list: readonly { value: number }[]): number => list.reduce((total, { value }) => total + value, 0);
  const rows = outcomes.map(({ weapon, rival, score }) => ({ own: weightsOf(weapon), other: weightsOf(rival), score }));
  for (let epoch = 1; epoch <= EPOCHS; epoch++) {
    const rate = LEARNING_RATE / epoch;
    for (const { own, other, score } of rows) {
      const error = score - 1 / (1 + Math.exp(sum(other) - sum(own)));
      for (const weight of own) weight.value += rate * (error - WEIGHT_DECAY * weight.value);
      for (const weight of other) weight.value -= rate * (error + WEIGHT_DECAY * weight.value);
    }
  }
  return (weapon) => sum(weightsOf(weapon));
}
