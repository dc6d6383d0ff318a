import { Random } from "@homestand/core";
import fc from "fast-check";
import { createLeague, roundCount } from "../src/index.js";

export const FORMATS = ["double", "single", "mirrored", "phased"] as const;
export const KINDS = ["CA1", "CA2", "CA3", "CA4", "GA1", "BR1", "BR2", "FA2", "SE1"];
export const seeds = fc.integer({ min: 0, max: 2 ** 30 });

/** Asymmetric distances, and random rules of the given kinds. */
export function randomLeague(teams, format, kinds, seed, options = {}) {
  const random = new Random(seed);
  const everyone = [...Array(teams).keys()];
  const distances = everyone.map((from) => everyone.map((to) => (from === to ? 0 : 1 + random.below(99))));
  const rounds = roundCount({ teams: everyone, format });
  const some = (count) =>
    random.permutation(count).slice(0, random.below(3) ? 1 + random.below(count) : count);
  const rules = kinds.map((kind) => {
    const min = random.below(2) * random.below(3);
    const window = 1 + random.below(random.below(4) ? 5 : 40);
    const rule = {
      kind,
      teams: some(teams),
      opponents: some(teams),
      rounds: some(rounds),
      games: some(teams).map((home) => [home, random.otherThan(home, teams)]),
      side: ["home", "away", "either"][random.below(3)],
      unit: random.below(2) ? "games" : "rounds",
      perOpponent: random.below(2) === 0,
      perRound: random.below(2) === 0,
      window,
      min: kind === "SE1" ? random.below(rounds) : min,
      max: min + random.below(4),
      hard: random.below(2) === 0,
      penalty: 1 + random.below(5),
    };
    const isStreak = kind === "CA3" && random.below(3) === 0;
    return isStreak ? { ...rule, opponents: everyone, min: 0, max: window - 1 } : rule;
  });
  return createLeague({ distances, format, rules, ...options });
}

export function built(construction, seed) {
  const steps = construction.build({ random: new Random(seed), iterationsLeft: () => 0 });
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}
