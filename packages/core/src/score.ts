import type { Json } from "./json.js";

/** How good a solution is. It is feasible when it has no violations. */
export type Score = { objective: number; violations: number };

/** A solution with its score. */
export type Found<Solution = Json> = Score & { solution: Solution };

/** Fewer violations win, and then the lower objective. */
export function beats(one: Score, other: Score): boolean {
  return one.violations === other.violations
    ? one.objective < other.objective
    : one.violations < other.violations;
}

/** Turns a score into the one cost that selectors and criteria see, and counts a move's work. The engine keeps it up to date. */
export class Pricing {
  /** The highest cost that could be accepted in this iteration. A move may give up once it must cost more. */
  limit = Infinity;
  /** The share of the objective that each violation adds. */
  factor = 0;
  /** The amount that each violation adds. */
  weight = 0;
  /** The work of this iteration so far. It starts at 1. */
  work = 1;

  /**
   * Counts work for the present move, in steps of about 10 ns: the time to look at one game. It must follow from the
   * solution and the random numbers, never from the clock. Whole numbers are fastest.
   */
  charge(steps: number): void {
    this.work += steps;
  }

  cost(objective: number, violations: number): number {
    return objective * (1 + this.factor * violations) + this.weight * violations;
  }
}
