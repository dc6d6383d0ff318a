import type { Construction } from "@homestand/core";
import type { League, Schedule } from "@homestand/league";
import { limitsOf } from "@homestand/league/internal";
import { searchDesigns } from "./design-search.js";
import { tripleDesign } from "./triple-designs.js";

/**
 * A season in which triples of neighbours visit each other. It tries seatings until the stage's budget is spent, and
 * weighs each by all of the league's rules. It is undefined unless the league is a plain double round robin with a
 * streak limit of three and a gap of at most one round, and has 10, 12, 16, 18, 22, 24... teams, or one fewer.
 * Byes may join two streaks, which annealing then has to mend.
 */
export function tripleBlocks(league: League): Construction<Schedule> | undefined {
  const { maxStreak, minGap } = limitsOf(league);
  const design = tripleDesign(league.teams.length + (league.teams.length % 2));
  if (!design || league.format !== "double" || maxStreak !== 3 || minGap > 1) return undefined;
  return { name: "triple blocks", build: (context) => searchDesigns(league, [design], context) };
}
