import { adaptivePenalty, construct, plan, type Stage, sequence, within } from "@homestand/core";
import { power } from "@homestand/core/internal";
import type { League } from "@homestand/league";
import { beamSearch, randomStart, suitsBeamSearch } from "@homestand/ttp";
import type { Anneal } from "./annealing.js";
import { designedStarts } from "./designed-starts.js";
import { DEAREST } from "./ruled-annealing.js";
import { byTrial, manyStarts, type Start, spread } from "./starts.js";

/** Beyond this size a random season is slow to build, and annealing cannot bring it near the circle method. */
export const MOST_TEAMS_FROM_RANDOM = 40;

/** Which kind of start is better depends on the size and the rules in no simple way, so each gets a trial. */
export function freshStarts(
  league: League,
  anneal: Anneal,
  heat: number,
  otherwise: Stage,
  memory: number,
): Stage {
  const teams = league.teams.length;
  const fromRandom: Start = () => sequence(construct(randomStart(league)), anneal(0.42 * heat, 0.12 * heat));
  const fromBeam: Start = (attempt) =>
    sequence(
      within(
        { share: 0.85 },
        construct(beamSearch(league, { memory, temperature: spread(attempt, 0.15, 0.4) })),
      ),
      anneal(0.18, 0.08),
    );
  // A cheap penalty would let the first moves undo the seating of fixed games.
  const hasFixedGames = league.rules.some((rule) => rule.kind === "GA1" && rule.hard && rule.min > 0);
  const penalty = adaptivePenalty({ weight: hasFixedGames ? teams : undefined, most: DEAREST });
  const designed = designedStarts(league, (start, end) => anneal(start * heat, end * heat, { penalty }));
  // Small leagues gain most from many starts. A pattern or a beam needs far less work than a random season.
  const work = (kind: Start): number =>
    (kind === fromRandom ? 2e7 : kind === fromBeam ? 2e6 : 7e5) * power(Math.max(teams, 8) / 10, 5);
  const kinds = [
    ...designed,
    ...(suitsBeamSearch(league) ? [fromBeam] : []),
    ...(teams <= MOST_TEAMS_FROM_RANDOM ? [fromRandom] : []),
  ];
  return plan(({ thread, threads }) =>
    byTrial(
      kinds,
      (kind) => within({ share: 0.06 }, kind(0)),
      (kind) => manyStarts((pass) => kind(pass * threads + thread), work(kind)),
      otherwise,
    ),
  );
}
