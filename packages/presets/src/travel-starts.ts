import { adaptivePenalty, beats, construct, plan, type Stage, sequence, within } from "@homestand/core";
import { power } from "@homestand/core/internal";
import type { League } from "@homestand/league";
import { circleStart, randomStart } from "@homestand/ttp";
import type { Anneal } from "./annealing.js";
import { manyStarts } from "./starts.js";

/** The highest adaptive penalty. To meet one fixed game, a large league may have to move a team's whole season. */
export const DEAREST = 1e4;
/** Beyond this size a random season is slow to build, and annealing cannot bring it near the circle method. */
export const MOST_TEAMS_FROM_RANDOM = 40;

/** Which kind of start is better depends on the size and the rules in no simple way, so both get a trial. */
export function freshStarts(league: League, anneal: Anneal, heat: number): Stage {
  const teams = league.teams.length;
  const fromRandom = sequence(construct(randomStart(league)), anneal(0.42 * heat, 0.12 * heat));
  // A cheap penalty would let the first moves undo the seating of fixed games.
  const hasFixedGames = league.rules.some((rule) => rule.kind === "GA1" && rule.hard && rule.min > 0);
  const penalty = adaptivePenalty({ weight: hasFixedGames ? teams : undefined, most: DEAREST });
  const fromCircle = sequence(
    within({ share: 0.1 }, construct(circleStart(league))),
    anneal(0.25 * heat, 0.09 * heat, { penalty }),
  );
  // Small leagues gain most from many starts. The circle method needs far less annealing than a random season.
  const many = (start: Stage): Stage => {
    const work = (start === fromCircle ? 7e5 : 2e7) * power(Math.max(teams, 8) / 10, 5);
    return manyStarts(() => start, work);
  };
  if (teams > MOST_TEAMS_FROM_RANDOM) return many(fromCircle);
  return sequence(
    within({ share: 0.08 }, fromRandom),
    plan(({ best: before }) =>
      sequence(
        within({ share: 0.08 }, fromCircle),
        plan(({ best }) => many(beats(best, before) ? fromCircle : fromRandom)),
      ),
    ),
  );
}
