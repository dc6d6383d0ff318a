/** Where a move gives up on its own, whatever the criterion would say. */
export interface MoveLimits {
  /** The longest repair chain, in rounds or in teams. */
  maxChain: number;
  /** The most over-long streaks that a candidate may add. */
  maxNewStreaks: number;
}

/** Beyond any league's chains and streaks, and still an integer that a kernel can take. */
export const NO_LIMIT = 1_000_000;

export function moveLimits({
  maxChain = NO_LIMIT,
  maxNewStreaks = NO_LIMIT,
}: Partial<MoveLimits>): MoveLimits {
  return { maxChain: Math.min(maxChain, NO_LIMIT), maxNewStreaks: Math.min(maxNewStreaks, NO_LIMIT) };
}
