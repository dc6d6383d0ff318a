import { beats, plan, repeat, type Stage, sequence, within } from "@homestand/core";
import { power } from "@homestand/core/internal";

/** Up to this many starts share the budget evenly, so that none is cut short. */
const FEW = 4;
/** Each start leaves a few lines in a journal, which should stay small over hours. */
const MOST = 3000;

/** A fresh start, which may differ from one attempt to the next. */
export type Start = (attempt: number) => Stage;

/**
 * Fills the budget with starts of about `work` iterations, and at least `least` of them. Many short ones are
 * measured in iterations even under a time limit: they then cool smoothly, and need no clock readings.
 */
export function manyStarts(start: Start, work: number, least = 1): Stage {
  return plan(({ iterations }) => {
    const times = Math.max(least, Math.round(iterations / work));
    if (times <= FEW) return repeat(start, { times });
    const each = Math.max(work, iterations / MOST);
    return repeat((pass) => within({ iterations: each }, start(pass)));
  });
}

/**
 * Gives each kind of start a `trial`, and goes on to `pursue` the one that found the best schedule. If none beat the
 * schedule from before, it goes on with `otherwise`, or without that pursues the last.
 */
export function byTrial(
  kinds: Start[],
  trial: (kind: Start) => Stage,
  pursue: (kind: Start) => Stage,
  otherwise?: Stage,
): Stage {
  const from = (index: number, leader?: Start): Stage => {
    if (index === kinds.length) return leader ? pursue(leader) : (otherwise ?? pursue(kinds[index - 1]));
    return plan(({ best: before }) =>
      sequence(
        trial(kinds[index]),
        plan(({ best }) => from(index + 1, beats(best, before) ? kinds[index] : leader)),
      ),
    );
  };
  return kinds.length === 1 && !otherwise ? pursue(kinds[0]) : from(0);
}

/** Values between two ends, on a logarithmic scale, that stay evenly spread however many are taken. */
export function spread(index: number, low: number, high: number): number {
  const goldenRatio = (1 + Math.sqrt(5)) / 2;
  return low * power(high / low, (index * goldenRatio + 0.5) % 1);
}
