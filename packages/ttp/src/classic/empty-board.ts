import { type League, roundCount } from "@homestand/league";
import { limitsOf } from "@homestand/league/internal";
import { roundTripFloor } from "../bounds/floors.js";
import { flatDistances, longestOf } from "../distances.js";
import { asBytes, asReals, type Kernel, openKernel } from "../open-kernel.js";
import { compiled } from "./compiled.js";
import { type Board, COUNTS, LEAST_TRAVEL, LONGEST_LEG, REALS } from "./kernel/board.js";
import * as functions from "./kernel/index.js";

export type ClassicKernel = Kernel<Board, typeof functions, never>;

/** A league's board with no schedule on it yet, and the kernel whose arrays it has. */
export function emptyBoard(league: League): { board: Board; kernel: ClassicKernel } {
  const teams = league.teams.length;
  const rounds = roundCount(league);
  const { maxStreak, minGap } = limitsOf(league);
  // From 1 to 16, or 0 for none.
  const limit = maxStreak < teams - 1 ? maxStreak : 0;
  const words = limit === 0 ? 1 : Math.ceil((rounds - limit) / (32 - limit));
  const stops = Math.ceil((teams * (rounds + 2)) / 4);
  const kernel = openKernel(compiled, functions, {
    reals: 2 * REALS,
    counts: COUNTS,
    fixtures: teams * rounds,
    roundsOf: teams * 2 * teams,
    crowding: teams,
    placed: (teams * rounds) / 2,
    draftRounds: teams * teams,
    flippedTeams: teams,
    isFlipped: teams,
    chain: rounds,
    streaks: teams,
    masks: teams * words,
    starts: words,
    marked: words,
    bits: (rounds + 1) * words,
    firstWords: rounds,
    venues: stops,
    trial: stops,
    legs: 4 * teams * teams,
    legLengths: 4 * teams * teams,
    distances: 2 * teams * teams,
  });
  const { arrays } = kernel;
  const shift = (found: number): number => Math.max(0, Math.min(found, limit - found));
  const board: Board = {
    ...arrays,
    ...{ teams, rounds, minGap, words, flippedLength: 0, chainLength: 0 },
    ...{ shift1: shift(1), shift2: shift(2), shift3: shift(4), shift4: shift(8) },
    reals: asReals(arrays.reals),
    venues: asBytes(arrays.venues),
    trial: asBytes(arrays.trial),
    legs: asReals(arrays.legs),
    legLengths: asReals(arrays.legLengths),
    distances: asReals(arrays.distances),
  };
  board.distances.set(flatDistances(league));
  for (let leg = 0; leg < teams * teams; leg++) {
    board.legLengths[2 * leg] = board.distances[leg];
    board.legLengths[2 * leg + 1] = board.distances[(leg % teams) * teams + Math.floor(leg / teams)];
  }
  board.reals[LEAST_TRAVEL] = roundTripFloor(board.distances, teams);
  board.reals[LONGEST_LEG] = longestOf(board.distances);
  if (limit > 0) cutIntoWords(board, limit);
  return { board, kernel };
}

function cutIntoWords({ rounds, words, starts, bits, firstWords }: Board, limit: number): void {
  const span = 32 - limit;
  for (let round = 0; round < rounds; round++) {
    firstWords[round] = Math.max(0, Math.ceil((round - 31) / span));
    for (let word = firstWords[round]; word < words && word * span <= round; word++)
      bits[(round + 1) * words + word] = 1 << (round - word * span);
    if (round + limit < rounds) starts[Math.floor(round / span)] |= 1 << (round % span);
  }
}
