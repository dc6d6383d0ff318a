import {
  adaptivePenalty,
  beats,
  construct,
  type PresetContext,
  plan,
  repeat,
  type Stage,
  sequence,
  shareBest,
  use,
  within,
} from "@homestand/core";
import { power } from "@homestand/core/internal";
import { type League, roundCount } from "@homestand/league";
import {
  fewBreaksStart,
  pinnedStart,
  randomStart,
  swapHomes,
  swapMatchRound,
  swapMatchShort,
  swapOpponents,
  swapRounds,
  swapSeats,
  swapTeams,
} from "@homestand/ttp";
import { type Anneal, annealer } from "./annealing.js";
import { meetRules } from "./rules-first.js";
import { manyStarts } from "./starts.js";
import { DEAREST, freshStarts, MOST_TEAMS_FROM_RANDOM } from "./travel-starts.js";

/**
 * The default pipeline for a league that is not classic, on a finite budget: meet the hard rules, anneal
 * from fresh starts, and then work on the best.
 */
export function ruledPipeline(league: League, context: PresetContext): Stage {
  const anneal = ruledAnnealer(league, context);
  const travels = league.distances.some((row) => row.some((distance) => distance > 0));
  // A mirrored move changes both halves, and so costs more.
  const heat = league.format === "mirrored" ? 1.4 : 1;
  const afresh = travels ? freshStarts(league, anneal, heat) : anneal(0.5, 0.03);
  const polish = within({ share: 0.02 }, anneal(0.1, 0.05));
  const teams = league.teams.length;
  // A random season leaves the circle method, where short chains are rare.
  const random = teams <= MOST_TEAMS_FROM_RANDOM ? construct(randomStart(league)) : undefined;
  const feasible = within({ share: 0.95 }, meetRules(anneal, 200 * teams ** 2, random));
  const finish = repeat(sequence(shareBest(), anneal(0.17 * heat, 0.05 * heat)), { times: 2 });
  const pinned = pinnedStart(league);
  if (pinned) return sequence(construct(pinned), chooseHosts(league, context), finish);
  if (!limitsBreaks(league)) return sequence(polish, feasible, within({ share: 0.85 }, afresh), finish);
  const seated = seatedStarts(league, context, anneal);
  const isAim = league.rules.some(({ aim }) => aim);
  // Where breaks are one rule among many, one long annealing often ends far below what its short trial shows.
  const main = isAim
    ? plan(({ best: before }) =>
        sequence(
          within({ share: 0.15 }, afresh),
          within(
            { share: 0.85 },
            plan(({ best }) => (beats(best, before) ? afresh : seated)),
          ),
        ),
      )
    : within({ share: 0.88 }, afresh);
  return sequence(
    within({ share: isAim ? 0.5 : 0.03 }, construct(fewBreaksStart(league))),
    within({ share: isAim ? 0.1 : 0.05 }, seated),
    shareBest(),
    polish,
    feasible,
    main,
    finish,
  );
}

/** Where every game has its round, only one move is of any use. */
function chooseHosts({ teams }: League, context: PresetContext): Stage {
  const anneal = annealer(context, [{ weight: 1, move: swapHomes }], adaptivePenalty({ most: DEAREST }));
  return within(
    { share: 0.95 },
    manyStarts(() => anneal(0.3, 0.06), 1000 * teams.length ** 2),
  );
}

/** Whether a rule limits the breaks of the whole season, or puts a price on them. */
function limitsBreaks(league: League): boolean {
  return league.rules.some(
    (rule) => (rule.kind === "BR1" || rule.kind === "BR2") && rule.rounds.length >= roundCount(league) - 1,
  );
}

/** Seasons with the fewest breaks: the teams first find their seats, and then it anneals too coolly to melt the patterns. */
function seatedStarts(league: League, context: PresetContext, anneal: Anneal): Stage {
  const seat = annealer(context, [{ weight: 1, move: swapSeats }], { factor: 0, weight: 2 });
  const start = sequence(
    within({ share: 0.4 }, construct(fewBreaksStart(league))),
    within({ share: 0.3 }, seat(0.6, 0.03, { name: "seat teams" })),
    anneal(0.1, 0.04),
  );
  return manyStarts(() => start, 20 * power(league.teams.length, 3));
}

function ruledAnnealer(league: League, context: PresetContext): Anneal {
  const { format } = league;
  // In a mirrored season a streak comes with its twin.
  const plain = { maxNewStreaks: format === "mirrored" ? 2 : 1 };
  const moves = [
    { weight: 6, move: use(swapMatchShort, { ...plain, maxChain: 10 }) },
    { weight: 3, move: use(swapMatchRound, { ...plain, maxChain: 8 }) },
    { weight: 2, move: use(swapHomes, plain) },
    { weight: 0.3, move: use(swapTeams, plain) },
    { weight: 0.1, move: use(swapRounds, plain) },
    ...(format === "double" ? [] : [{ weight: 2, move: use(swapOpponents, { ...plain, maxChain: 10 }) }]),
    ...(league.rules.some(({ aim }) => aim) ? [{ weight: 1, move: swapSeats }] : []),
  ];
  return annealer(context, moves, adaptivePenalty({ most: DEAREST }));
}
