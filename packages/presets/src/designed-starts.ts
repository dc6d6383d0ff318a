import { construct, type Stage, sequence, within } from "@homestand/core";
import { power } from "@homestand/core/internal";
import type { League } from "@homestand/league";
import { tourCircle, tripleBlocks } from "@homestand/ttp";
import { type Start, spread } from "./starts.js";

/**
 * The starts that seat the teams in a ready-made pattern: those that the league's shape allows. `polish` is
 * annealing, too cold to melt the pattern. How cold is best differs between leagues, so the attempts spread.
 */
export function designedStarts(league: League, polish: (start: number, end: number) => Stage): Start[] {
  const triples = tripleBlocks(league);
  const cool = (attempt: number): Stage => polish(spread(attempt, 0.12, 0.28), 0.04);
  // The circle method gains most from its seating, and triple blocks from annealing.
  const fromCircle: Start = (attempt) =>
    sequence(within({ share: 0.4 }, construct(tourCircle(league))), cool(attempt));
  if (!triples) return [fromCircle];
  const seating = { share: 0.2, iterations: 100 * power(league.teams.length, 3) };
  return [fromCircle, (attempt) => sequence(within(seating, construct(triples)), cool(attempt))];
}
