/** The moves of a classic league. Each draws its random numbers, and leaves the rest to the kernel. */
import type { Heuristic, Random } from "@homestand/core";
import type { MoveLimits } from "../move-limits.js";
import type { ClassicTimetable } from "./classic-timetable.js";
import { CHAIN_TO_MEND, NO_CHAIN } from "./kernel/team-moves.js";

type Move = (timetable: ClassicTimetable, random: Random, limits: MoveLimits) => Heuristic;

// Each has its own closure, since V8 calls WebAssembly fastest from a place that only ever calls one function.

export const swapHomes: Move = (timetable, random, { maxNewStreaks }) => {
  const move = timetable.kernel.swapHomes;
  return { propose: () => timetable.end(move(timetable.begin(), random.bits(), maxNewStreaks)) };
};

export const swapTeams: Move = (timetable, random, { maxNewStreaks }) => {
  const move = timetable.kernel.swapTeams;
  return { propose: () => timetable.end(move(timetable.begin(), random.bits(), maxNewStreaks)) };
};

export const swapRounds: Move = (timetable, random, { maxNewStreaks }) => {
  const move = timetable.kernel.swapRounds;
  return { propose: () => timetable.end(move(timetable.begin(), random.bits(), maxNewStreaks)) };
};

export const swapMatch: Move = (timetable, random, { maxChain, maxNewStreaks }) => {
  const { rounds } = timetable;
  const move = timetable.kernel.swapMatch;
  return {
    propose: () =>
      timetable.end(move(timetable.begin(), random.bits(), random.below(rounds), maxChain, maxNewStreaks)),
  };
};

export const swapMatchRound: Move = (timetable, random, { maxChain, maxNewStreaks }) => {
  const { teams } = timetable;
  const move = timetable.kernel.swapMatchRound;
  return {
    propose: () =>
      timetable.end(move(timetable.begin(), random.bits(), random.below(teams), maxChain, maxNewStreaks)),
  };
};

export const swapMatchShort: Move = (timetable, random, { maxChain, maxNewStreaks }) => {
  const { rounds } = timetable;
  const { walkShortChain, closeShortChain } = timetable.kernel;
  return {
    propose() {
      const board = timetable.begin();
      const bits = random.bits();
      const chain = walkShortChain(board, bits, random.below(rounds), maxChain);
      const coins = chain === CHAIN_TO_MEND ? random.bits() : 0;
      return timetable.end(chain !== NO_CHAIN && closeShortChain(board, bits, coins, maxNewStreaks));
    },
  };
};
