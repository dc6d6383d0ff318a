import {
  type AcceptancePlugin,
  defineAcceptance,
  defineHeuristic,
  defineSelector,
  type HeuristicContext,
  type HeuristicPlugin,
  type Problem,
  Random,
  remember,
  type SelectorPlugin,
  type Workspace,
} from "@homestand/core";

const STOPS = 24;
const dice = new Random(STOPS);
const LEGS = Array.from({ length: STOPS * STOPS }, () => 300 + dice.below(200));

/** A round trip on which no stop may follow one that is 1 or 2 below it. Every candidate is recounted. */
class Trip implements Workspace<number[]> {
  readonly current = { objective: 0, violations: 0 };
  readonly candidate = { objective: 0, violations: 0 };
  private order: number[] = [];
  private draft: number[] = [];

  trade(one: number, other: number): void {
    this.score(this.order.with(one, this.order[other]).with(other, this.order[one]));
  }

  commit(): void {
    this.order = this.draft;
    Object.assign(this.current, this.candidate);
  }

  load(order: number[]): void {
    this.score(order);
    this.commit();
  }

  snapshot(): number[] {
    return this.order;
  }

  private score(draft: number[]): void {
    const { candidate } = this;
    this.draft = draft;
    candidate.objective = candidate.violations = 0;
    for (let place = 0; place < STOPS; place++) {
      const from = draft[place];
      const to = draft[(place + 1) % STOPS];
      candidate.objective += LEGS[from * STOPS + to];
      if (to === from + 1 || to === from + 2) candidate.violations++;
    }
  }
}

/** The further it reaches, the more often it has no move, so that a selector has something to learn. */
function trade(reach: number): HeuristicPlugin {
  return defineHeuristic({
    name: `trade-${reach}`,
    description: "Two stops trade places",
    domain: "practice",
    create: (_, { workspace, random, pricing }: HeuristicContext<Trip>) => ({
      propose() {
        const one = random.below(STOPS);
        const other = one + random.below(3 * reach + 1);
        pricing.charge(other - one);
        if (other < STOPS) workspace.trade(one, other);
        return other < STOPS;
      },
    }),
  });
}

/** What selectors, criteria and reporters are tried on. It has level moves, missing moves, uneven work and violations. */
export function practiceProblem(heuristics = 5): Problem<number[]> {
  return {
    name: "practice",
    heuristics: Array.from({ length: heuristics }, (_, index) => trade(index + 1)),
    scale: 100,
    initial: (random) => random.permutation(STOPS),
    open: () => new Trip(),
  };
}

export const practiceSelector: SelectorPlugin = defineSelector({
  name: "practice",
  description: "Picks at random",
  create: (_, { heuristics, random }) => ({ select: () => random.below(heuristics.length) }),
});

/** In multiples of the scale. */
const TOLERANCES = [0, 0.1, 0, 0.5, 0, 0, 1];

/** Takes a move through all its paths: tight and loose limits, no limit, and rejection within the limit. */
export const practiceAcceptance: AcceptancePlugin = defineAcceptance({
  name: "practice",
  description: "Varies its limit in every iteration",
  create(_, { scale }) {
    const state = { turn: 0 };
    const limit = (current: number): number =>
      state.turn % 50 === 1 || state.turn % 5 === 0
        ? Infinity
        : current + scale * TOLERANCES[state.turn % TOLERANCES.length];
    return { limit, accept: () => state.turn++ % 5 !== 0, ...remember(state) };
  },
});
