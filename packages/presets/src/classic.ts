import {
  adaptivePenalty,
  construct,
  type PresetContext,
  plan,
  repeat,
  restartFromBest,
  type Stage,
  sequence,
  shareBest,
  use,
  within,
} from "@homestand/core";
import { power } from "@homestand/core/internal";
import type { League } from "@homestand/league";
import { limitsOf } from "@homestand/league/internal";
import {
  beamSearch,
  independentBound,
  randomSeason,
  suitsBeamSearch,
  swapHomes,
  swapMatchRound,
  swapMatchShort,
  swapRounds,
  swapTeams,
} from "@homestand/ttp";
import { type Anneal, annealer } from "./annealing.js";
import { designedStarts } from "./designed-starts.js";
import { byTrial, manyStarts, type Start, spread } from "./starts.js";

/** Up to this many teams a wide beam beats every other start, though a narrow one may not. */
const MEDIUM = 16;
/** Up to this many, reheating a schedule is as good as a fresh start, unless a beam makes that. */
const SMALL = 10;
/** Up to this many, the optimum is within reach, and many short attempts are the way to it. */
const TINY = 8;
/** Beyond this many, annealing cannot bring a random season near a pattern. */
const MOST_FROM_RANDOM = 24;
/** Road trips of more games than this change which moves pay. */
const LONG_TRIP = 6;

/** The default pipeline for a classic league: a quick schedule, many fresh starts, and then work on the best. */
export function classicPipeline(league: League, context: PresetContext): Stage {
  const teams = league.teams.length;
  const { memory } = context;
  const anneal = classicAnnealer(league, context);
  const bound = independentBound(league);
  const designed = designedStarts(league, anneal);
  // The best temperature for a beam differs from league to league, so the attempts spread over a range.
  const beam = (attempt: number, keep = 0): Stage =>
    construct(beamSearch(league, { memory, keep, temperature: spread(attempt + 0.5, 0.08, 0.25) }));

  if (teams <= TINY) return tinyPipeline(teams, anneal, beam);

  return plan(({ iterations, thread, threads }) => {
    // A narrow beam is worse than a pattern.
    const beams = suitsBeamSearch(league) && iterations > 12 * power(teams, 4);

    const fromRandom: Start = () => sequence(construct(randomSeason(league)), anneal(0.4, 0.1));
    // Annealing seldom improves on a wide beam. What the memory keeps a beam from using goes to the next start.
    const fromBeam: Start = (attempt) =>
      sequence(
        within({ share: 0.96 }, beam(attempt)),
        within({ iterations: 50 * power(teams, 3) }, anneal(0.14, 0.07)),
      );

    const startsOf = (kind: Start): Stage => {
      const reheats = kind !== fromBeam && teams <= SMALL;
      const start: Start = (attempt) =>
        reheats && attempt % 3 !== 0 ? anneal(spread(attempt, 0.27, 0.45), 0.13) : kind(attempt);
      const work = (kind === fromBeam ? workPerBeam : workPerStart)(teams, iterations);
      return manyStarts((pass) => start(pass * threads + thread), work, teams > 20 ? 1 : 2);
    };

    const pursue = (kind: Start): Stage => {
      // A beam gains far more from a longer run than a pattern does, so one that lost its trial may yet win.
      const hedges = beams && kind !== fromBeam && iterations > 100 * power(teams, 4);
      const starts = hedges
        ? sequence(within({ share: 0.3 }, startsOf(kind)), startsOf(fromBeam))
        : startsOf(kind);
      const refinement = (attempt: number): Stage => {
        const rebuild = beam(attempt, spread(attempt * Math.SQRT2, 0.15, 0.55));
        return sequence(
          shareBest(),
          ...(hedges || kind === fromBeam
            ? [within({ share: hedges ? 0.5 : 0.85 }, rebuild), restartFromBest()]
            : []),
          anneal(spread(attempt, 0.08, 0.22), 0.05),
        );
      };
      return sequence(
        ...(thread === 0 && bound.work < iterations / 30 ? [construct(bound)] : []),
        within({ share: 0.85 }, starts),
        repeat((pass) => refinement(pass * threads + thread), { times: 4 }),
      );
    };

    if (beams && teams <= MEDIUM) {
      // These give someone who is watching a good schedule long before the first wide beam ends.
      const quick = designed.map((kind) =>
        within({ share: 0.005, iterations: 1e3 * power(teams, 3) }, kind(0)),
      );
      const narrow = within({ iterations: 12 * power(teams, 4) }, beam(thread));
      return sequence(...quick, ...(iterations > 300 * power(teams, 4) ? [narrow] : []), pursue(fromBeam));
    }
    const unpatterned = beams ? [fromBeam] : teams <= MOST_FROM_RANDOM ? [fromRandom] : [];
    const trial = (kind: Start): Stage =>
      within(
        kind === fromBeam ? { share: 0.12 } : { share: 0.05, iterations: 1e3 * power(teams, 3) },
        kind(0),
      );
    return byTrial([...designed, ...unpatterned], trial, pursue);
  });
}

/**
 * Some optima lie close to the second-best schedule, and others far from it. So half of the budget wanders
 * from reheat to reheat, and the other half keeps coming back to the best.
 */
function tinyPipeline(teams: number, anneal: Anneal, beam: (attempt: number, keep?: number) => Stage): Stage {
  const reheat = (pass: number): Stage => anneal(spread(pass, 0.27, 0.45), 0.13);
  const afresh = (pass: number): Stage => sequence(within({ share: 0.15 }, beam(pass)), anneal(0.28, 0.12));
  const rework = (pass: number): Stage =>
    sequence(
      restartFromBest(),
      within({ share: 0.4 }, beam(pass, spread(pass * Math.SQRT2, 0.15, 0.55))),
      restartFromBest(),
      anneal(spread(pass, 0.12, 0.25), 0.08),
    );
  const cycle = [afresh, reheat, reheat, rework];
  const work = workPerStart(teams, 0);
  return sequence(
    within({ share: 0.45 }, manyStarts(reheat, work)),
    manyStarts((pass) => cycle[pass % cycle.length](pass), work),
  );
}

/**
 * In a small league a move on whole teams or rounds is still a small step, and a quickly swinging penalty
 * carries the search from one feasible island to the next. A long chain is dear to price and seldom kept,
 * but where trips are long it takes one to shift a trip by a round.
 */
function classicAnnealer(league: League, context: PresetContext): Anneal {
  const small = league.teams.length <= SMALL;
  const plain = { maxNewStreaks: small ? 2 : 1 };
  const hasLongTrips = limitsOf(league).maxStreak > LONG_TRIP;
  const moves = [
    {
      weight: small ? 4 : 8,
      move: use(swapMatchShort, { ...plain, maxChain: hasLongTrips ? undefined : 12 }),
    },
    { weight: 3, move: use(swapMatchRound, { ...plain, maxChain: hasLongTrips ? undefined : 8 }) },
    { weight: 2, move: use(swapHomes, plain) },
    { weight: small ? 1 : 0.4, move: use(swapTeams, plain) },
    { weight: small ? 1 : 0.1, move: use(swapRounds, plain) },
  ];
  return annealer(
    context,
    moves,
    adaptivePenalty(small ? { weight: 3, step: 1.5, feasibleShare: 0.35 } : { weight: 2.5, step: 0.05 }),
  );
}

/** Small leagues gain most from many starts and large ones from few. A longer run makes both more and longer ones. */
function workPerStart(teams: number, iterations: number): number {
  const inOneMinute = Math.min(1.5e8, Math.max(1e5, 3e6 * power(teams / 10, 8)));
  return inOneMinute * power(Math.max(1, iterations / 3e8), 0.25);
}

/** About 150,000 lines in a minute's run. Beyond that, another temperature is worth as much as twice the width. */
function workPerBeam(teams: number, iterations: number): number {
  return Math.min(1e8, 7e6 * power(teams / 10, 3.2)) * Math.sqrt(Math.max(0.1, iterations / 3e8));
}
