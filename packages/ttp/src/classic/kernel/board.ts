import type { Real } from "../../open-kernel.js";
import { packGame } from "./packed-game.js";

/** The entries of `reals`. The first three are the engine's `Pricing`. */
export const LIMIT = 0;
export const FACTOR = 1;
export const WEIGHT = 2;
/** The travel of the current schedule, and of the move that was priced last. */
export const TRAVEL = 3;
export const NEW_TRAVEL = 4;
/** No schedule travels less, feasible or not. */
export const LEAST_TRAVEL = 5;
export const LONGEST_LEG = 6;
export const REALS = 7;

/** The entries of `counts`: the violations of the current schedule and of the candidate, the games placed, and the work done. */
export const VIOLATIONS = 0;
export const NEW_VIOLATIONS = 1;
export const PLACED = 2;
export const WORK = 3;
export const COUNTS = 4;

/** All that the kernel reads and writes. A team's game is held as a fixture: twice the opponent, plus 1 at home. */
export interface Board {
  teams: number;
  rounds: number;
  minGap: number;
  reals: Float64Array;
  counts: Int32Array;

  /** `[team * rounds + round]`, and its inverse, `[team * 2 * teams + fixture]`. */
  fixtures: Int32Array;
  roundsOf: Int32Array;
  /** For each team, by how many rounds its pairs of games are too close. */
  crowding: Int32Array;

  /** The candidate's games, packed. */
  placed: Int32Array;
  /** The round of each game, with the candidate's once it is priced in full: `[host * teams + guest]`. */
  draftRounds: Int32Array;
  /** The teams that the candidate gives another side in some round, as a list and as a flag for each. */
  flippedTeams: Int32Array;
  flippedLength: number;
  isFlipped: Int32Array;
  /** The rounds or teams of a repair chain. */
  chain: Int32Array;
  chainLength: number;

  /** See streaks.ts. Each team's count, and its `words` masks. */
  streaks: Int32Array;
  masks: Int32Array;
  words: number;
  /** For each word, the bits at which a window begins, and those of the marked rounds. */
  starts: Int32Array;
  marked: Int32Array;
  /** `[(round + 1) * words + word]` is the round's bit in that word, or 0. Round -1 has none. */
  bits: Int32Array;
  /** The first of the one or two words that hold each round. */
  firstWords: Int32Array;
  /** Shifts that find as many set bits in a row as the streak limit, by doubling. */
  shift1: number;
  shift2: number;
  shift3: number;
  shift4: number;

  /** See routes.ts. Each row has the team's home before its first round and after its last. */
  venues: Uint8Array;
  /** A copy to try moves in. */
  trial: Uint8Array;
  /** How often teams travel straight from a venue to another and back, as `[2 * (from * teams + to)]` and the next, and how far. */
  legs: Float64Array;
  legLengths: Float64Array;
  /** `[from * teams + to]`. */
  distances: Float64Array;
}

export function roundOf(board: Board, host: number, guest: number): number {
  return board.roundsOf[2 * (host * board.teams + guest) + 1];
}

export function atHome(board: Board, team: number, round: number): boolean {
  return (board.fixtures[team * board.rounds + round] & 1) === 1;
}

export function place(board: Board, round: number, host: number, guest: number): void {
  const { placed, counts } = board;
  const count = counts[PLACED];
  placed[count] = packGame(round, host, guest);
  counts[PLACED] = count + 1;
}

/** Places the game that gives `team` this fixture. */
export function assign(board: Board, team: number, round: number, fixture: number): void {
  const opponent = fixture >> 1;
  const ifAtHome = (team ^ opponent) & -(fixture & 1);
  place(board, round, opponent ^ ifAtHome, team ^ ifAtHome);
}

export function charge(board: Board, steps: number): void {
  board.counts[WORK] += steps;
}

/** As `Pricing` has it. */
export function costsTooMuch(board: Board, travel: Real, violations: number): boolean {
  const { reals } = board;
  return travel * (1 + reals[FACTOR] * violations) + reals[WEIGHT] * violations > reals[LIMIT];
}

/** Whether a move that rewrites at most `games` games and leaves at least `violations` must cost too much. */
export function isHopeless(board: Board, violations: number, games: number): boolean {
  const { reals } = board;
  const shortest = reals[TRAVEL] - reals[LONGEST_LEG] * (4 * games);
  return costsTooMuch(board, Math.max(shortest, reals[LEAST_TRAVEL]), violations);
}
