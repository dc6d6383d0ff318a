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
  within,
} from "@homestand/core";
import { power } from "@homestand/core/internal";
import type { League } from "@homestand/league";
import { fewBreaksStart, pinnedStart, swapHomes, swapSeats } from "@homestand/ttp";
import { type Anneal, annealer } from "./annealing.js";
import { DEAREST, FROZEN, limitsBreaks, MOLTEN, ruledAnnealer, travels } from "./ruled-annealing.js";
import { byTrial, manyStarts, type Start, spread } from "./starts.js";
import { meetTightRules } from "./tight-rules.js";
import { freshStarts } from "./travel-starts.js";

/**
 * The default pipeline for a league that is not classic, on a finite budget: meet the hard rules, anneal
 * from fresh starts, and then work on the best.
 */
export function ruledPipeline(league: League, context: PresetContext): Stage {
  const anneal = ruledAnnealer(league, context);
  const firm = ruledAnnealer(league, context, true);
  // A mirrored move changes both halves, and so costs more.
  const heat = league.format === "mirrored" ? 1.4 : 1;
  const finish = repeat((pass) => sequence(shareBest(), [anneal, firm][pass](0.18 * heat, 0.05 * heat)), {
    times: 2,
  });
  const pinned = pinnedStart(league);
  if (pinned) return sequence(construct(pinned), chooseHosts(league, context), finish);

  const work = 20 * power(league.teams.length, 3);
  const seated = limitsBreaks(league) ? [manyStarts(seatedStart(league, context, anneal), work)] : [];
  const reheat: Start = (attempt) =>
    sequence(
      restartFromBest(),
      (attempt % 3 === 1 ? anneal : firm)(spread(attempt, 0.15, 0.45) * heat, 0.06 * heat),
    );
  // Where no melted season comes back as good as the best so far, the search stays near that and its like.
  const stayNear = repeat((pass) => {
    const iterations = work * power(1.5, Math.min(pass, 20));
    return sequence(...[...seated, reheat(pass)].map((stage) => within({ iterations }, stage)));
  });
  const main = travels(league)
    ? freshStarts(league, anneal, heat, stayNear, context.memory)
    : meltings(league, anneal, stayNear);
  const isAim = league.rules.some(({ aim }) => aim);
  return sequence(
    ...seated.flatMap((starts) => [
      within({ share: isAim ? 0.5 : 0.02 }, construct(fewBreaksStart(league))),
      within({ share: isAim ? 0.1 : 0.03 }, starts),
      shareBest(),
    ]),
    within({ share: 0.02, iterations: work }, firm(0.1, 0.05)),
    within({ share: 0.95 }, meetTightRules(league, context)),
    within({ share: 0.88 }, main),
    finish,
  );
}

/**
 * The starts of a league without travel. Where breaks are most of the cost, the season takes shape at a far lower
 * temperature than where many rules compete, so a cool start and a warm one each get a trial. A short trial flatters
 * the cool one, and so the first of several threads keeps to the warm one.
 */
function meltings(league: League, anneal: Anneal, otherwise: Stage): Stage {
  const teams = league.teams.length;
  const warm: Start = () => anneal(MOLTEN, FROZEN);
  const fewBreaks = limitsBreaks(league) ? [within({ share: 0.05 }, construct(fewBreaksStart(league)))] : [];
  const cool: Start = (attempt) => sequence(...fewBreaks, anneal(spread(attempt, 0.17, 0.4), 0.06));
  // Beyond 14 teams, one long annealing soon beats many short ones.
  const work = 2e6 * power(teams / 12, teams > 14 ? 16 : 4);
  return plan(({ thread, threads }) =>
    byTrial(
      thread === 0 && threads > 1 ? [warm] : [cool, warm],
      (kind) => within({ share: 0.07 }, kind(0)),
      (kind) => manyStarts(kind, work, kind === cool ? 3 : 1),
      // The trials may only have been too short.
      sequence(within({ share: 0.5 }, warm(0)), otherwise),
    ),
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

/** A season with the fewest breaks: the teams first find their seats, and then it anneals too coolly to melt the patterns. */
function seatedStart(league: League, context: PresetContext, anneal: Anneal): Start {
  const seat = annealer(context, [{ weight: 1, move: swapSeats }], { factor: 0, weight: 2 });
  return () =>
    sequence(
      within({ share: 0.4 }, construct(fewBreaksStart(league))),
      within({ share: 0.3 }, seat(0.6, 0.03, { name: "seat teams" })),
      anneal(0.1, 0.04),
    );
}
