import { simulatedAnnealing } from "@homestand/acceptance";
import {
  type Choice,
  type HeuristicPlugin,
  type ImproveOptions,
  improve,
  type Penalty,
  type PresetContext,
  type SelectorPlugin,
  type Stage,
  use,
} from "@homestand/core";
import { configured } from "@homestand/core/internal";
import { fixedWeights, movementAutomaton } from "@homestand/selectors";

/** Only `fixed-weights` reads the weight. The default selector learns its own. */
export type WeightedMove = { weight: number; move: Choice<HeuristicPlugin> };

/** A stage that cools from one temperature to another. */
export type Anneal = (start: number, end: number, options?: Partial<ImproveOptions>) => Stage;

/** Annealing with these moves. The user's selector and criterion take precedence, and their moves are added. */
export function annealer(
  { selector, acceptance, heuristics }: PresetContext,
  moves: WeightedMove[],
  penalty: Penalty,
  learner: Choice<SelectorPlugin> = movementAutomaton,
): Anneal {
  return (start, end, options) =>
    improve({
      name: "anneal",
      selector: selector ? withWeights(selector, moves) : learner,
      acceptance: acceptance ?? use(simulatedAnnealing, { start, end }),
      heuristics: [...moves.map(({ move }) => move), ...heuristics],
      penalty,
      ...options,
    });
}

/** `fixed-weights` without weights of the user's own gets those that were set by hand for these moves. */
function withWeights(selector: Choice<SelectorPlugin>, moves: WeightedMove[]): Choice<SelectorPlugin> {
  const { plugin, options } = configured(selector);
  const lacksWeights = plugin === fixedWeights && (options.weights as number[]).length === 0;
  return lacksWeights ? use(fixedWeights, { weights: moves.map(({ weight }) => weight) }) : selector;
}
