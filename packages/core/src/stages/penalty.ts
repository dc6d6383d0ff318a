/** What a violation costs: `objective × (1 + factor × violations) + weight × scale × violations`. */
export interface Penalty {
  readonly factor: number;
  /** At the start of the stage, as a multiple of the problem's scale. */
  readonly weight: number;
  /** The next weight. It is asked every 1,024 iterations, with the share of the stage's budget that is spent. */
  adjust?(weight: number, feasible: boolean, progress?: number): number;
  /**
   * As often, a hard rule that is broken gains `growth` times the weight for itself, and every rule loses the share
   * `fading` of its gains. It needs a workspace with `ruleWeights`, and has no effect on others.
   */
  readonly perRule?: { readonly growth: number; readonly fading: number };
}

/** Each violation adds `factor` times the objective. The paper's fitness function has a factor of 10. */
export function proportionalPenalty(factor: number): Penalty {
  return { factor, weight: 0 };
}

export interface AdaptivePenaltyOptions {
  /** The first weight, as a multiple of the problem's scale. */
  weight?: number;
  /** The share of the visited solutions that should be feasible, between 0 and 1. */
  feasibleShare?: number;
  /** The relative change in one adjustment. */
  step?: number;
  /** The weight's range. */
  least?: number;
  most?: number;
}

/** A weight that rises while the search is infeasible and falls while it is not, so it can cross infeasible ground. */
export function adaptivePenalty({
  weight = 2,
  feasibleShare = 0.5,
  step = 0.01,
  least = 0.01,
  most = 100,
}: AdaptivePenaltyOptions = {}): Penalty {
  const up = 1 + step * feasibleShare;
  const down = 1 + step * (1 - feasibleShare);
  return {
    factor: 0,
    weight,
    adjust: (present, feasible) =>
      feasible ? Math.max(least, present / down) : Math.min(most, present * up),
  };
}
