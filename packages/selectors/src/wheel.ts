import type { Random } from "@homestand/core";

const DRAWS = 2 ** 30;

/** Sets where each heuristic's part of the wheel ends. The last needs no mark, so there is one fewer. */
export function divide(marks: Int32Array, odds: Float64Array): void {
  let below = 0;
  for (let index = 0; index < marks.length; index++) {
    below += odds[index];
    marks[index] = below * DRAWS;
  }
}

/** Picks a heuristic. It counts sign bits, because a branch on a random draw is mispredicted too often. */
export function spin(marks: Int32Array, random: Random): number {
  const draw = random.bits() >>> 2;
  let chosen = marks.length;
  for (let index = 0; index < marks.length; index++) chosen += (draw - marks[index]) >> 31;
  return chosen;
}

export function sum(numbers: ArrayLike<number>): number {
  let total = 0;
  for (let index = 0; index < numbers.length; index++) total += numbers[index];
  return total;
}

/** Scales weights so that they add up to 1. */
export function normalise(weights: Float64Array): void {
  const total = sum(weights);
  for (let index = 0; index < weights.length; index++) weights[index] /= total;
}
