import { plan, repeat, type Stage, sequence, within } from "@homestand/core";
import { power } from "@homestand/core/internal";
import type { Anneal } from "./annealing.js";
import type { Start } from "./starts.js";

/** A penalty, as a multiple of the problem's scale, beside which the objective does not count. */
export const OVERRIDING = 1e6;

/** Makes one attempt after another until the hard rules are met. */
export function untilFeasible(attempt: Start): Stage {
  return repeat((pass) => plan(({ best }) => (best.violations === 0 ? sequence() : attempt(pass))));
}

/**
 * Anneals on the hard rules alone until they are met, in ever longer passes from `work` iterations up.
 * The first pass only mends what is there. Later ones begin with `afresh`, if there is one.
 */
export function meetRules(anneal: Anneal, work: number, afresh?: Stage): Stage {
  const penalty = { factor: 0, weight: OVERRIDING };
  const cool = (start: number, end: number): Stage =>
    anneal(start * OVERRIDING, end * OVERRIDING, { name: "meet rules", penalty });
  const later = afresh ? sequence(afresh, cool(0.42, 0.13)) : cool(0.25, 0.08);
  return untilFeasible((pass) =>
    within({ iterations: work * power(6, pass) }, pass === 0 ? cool(0.12, 0.08) : later),
  );
}
