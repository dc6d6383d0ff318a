import * as calendar from "@homestand/calendar";
import { traitsOf } from "@homestand/calendar/internal";
import {
  adaptivePenalty,
  type HeuristicPlugin,
  type Penalty,
  type PresetContext,
  use,
} from "@homestand/core";
import { power } from "@homestand/core/internal";
import type { League } from "@homestand/league";
import { travelCanChange } from "@homestand/league/internal";
import { movementAutomaton } from "@homestand/selectors";
import { type Anneal, annealer } from "./annealing.js";

/**
 * In a `crowded` season a game seldom finds both of its teams free, so games must move in cycles. In the others they
 * can move alone, and in a `touring` one it pays to look for the days that suit a road trip.
 */
export type SeasonKind = "crowded" | "roomy" | "touring";

/** The share of the teams' rounds with a game, beyond which a season is crowded. */
const CROWDED = 0.7;

export function kindOf(league: League): SeasonKind {
  if (traitsOf(league).density > CROWDED) return "crowded";
  return travelCanChange(league) && !league.replan ? "touring" : "roomy";
}

/** The moves, with their weights under `fixed-weights`. */
const WEIGHTS = new Map<HeuristicPlugin, Record<SeasonKind, number>>([
  [calendar.moveGame, { crowded: 1, roomy: 10, touring: 10 }],
  [calendar.placeGame, { crowded: 0.5, roomy: 0.5, touring: 0.5 }],
  [calendar.swapHosts, { crowded: 3, roomy: 2, touring: 0.3 }],
  [calendar.crossGames, { crowded: 4, roomy: 2, touring: 0.5 }],
  [calendar.crossRounds, { crowded: 0.3, roomy: 0.05, touring: 0.05 }],
  [calendar.tradeGames, { crowded: 5, roomy: 0.5, touring: 0.2 }],
  [calendar.tradeOpponents, { crowded: 1.2, roomy: 0.1, touring: 0.1 }],
  [calendar.tradeSeasons, { crowded: 0.15, roomy: 0.02, touring: 0.02 }],
  [calendar.changeSlot, { crowded: 1, roomy: 2, touring: 2 }],
  [calendar.pinGame, { crowded: 0.3, roomy: 0.2, touring: 0.2 }],
  [calendar.dropGame, { crowded: 0.3, roomy: 0.3, touring: 0.3 }],
  [calendar.rematchGames, { crowded: 3, roomy: 3, touring: 3 }],
  [calendar.restoreGame, { crowded: 4, roomy: 6, touring: 6 }],
]);

/** Annealing with the moves that suit the season. `unit` is the size of the costs that decide, as a multiple of the scale. */
export function datedAnnealer(problem: calendar.CalendarProblem, context: PresetContext, unit = 1): Anneal {
  const kind = kindOf(problem.league);
  const chain =
    kind === "touring"
      ? { maxChain: 5, tries: 9, toll: 1.1 * unit, slack: 3.5 * unit }
      : { maxChain: 4, tries: 2, toll: unit, slack: Number.MAX_SAFE_INTEGER };
  const moves = [...WEIGHTS]
    .filter(([move]) => problem.heuristics.includes(move))
    .map(([move, weights]) => {
      const options = move === calendar.placeGame ? { ...chain, tries: 8 } : chain;
      return { weight: weights[kind], move: "toll" in move.options.shape ? use(move, options) : move };
    });
  // On tour, one move aims at good days and the others draw blindly. To meet the rules it takes them all.
  const learner = use(movementAutomaton, kind === "touring" && unit === 1 ? { focus: 1.5 } : {});
  return annealer(context, moves, adaptivePenalty(), learner);
}

/** A penalty that swings quickly carries a crowded season from one feasible island to the next. */
const SWINGS = {
  crowded: { step: 0.3, feasibleShare: 0.35, delay: 1 },
  roomy: { step: 0.05, feasibleShare: 0.5, delay: 1 },
  touring: { step: 0.05, feasibleShare: 0.5, delay: 3 },
};

/**
 * An adaptive penalty under a ceiling that rises from `first` to `last`. While it is hot, a large season always breaks
 * some rule somewhere, and a penalty that went on rising until it did not would freeze it.
 */
export function tighteningPenalty(kind: SeasonKind, first: number, last: number): Penalty {
  const { delay, ...swing } = SWINGS[kind];
  const adaptive = adaptivePenalty({ ...swing, weight: first, least: first / 100, most: last });
  const ceiling = (progress: number): number => first * power(last / first, power(progress, delay));
  return {
    ...adaptive,
    adjust: (weight, feasible, progress = 1) =>
      Math.min(adaptive.adjust?.(weight, feasible) ?? weight, ceiling(progress)),
  };
}
