/** The moves between the two teams that `bits` draw. Each tests the streaks that it would make before it places a game. */
import { assign, type Board, charge, costsTooMuch, isHopeless, place, roundOf, VIOLATIONS } from "./board.js";
import { price } from "./candidate.js";
import { firstChoice, secondChoice } from "./draw.js";
import { travelWithTeamsSwapped } from "./routes.js";
import { countExchanged, countFlipped, markChain } from "./streaks.js";

/** How `walkShortChain` ends: with no move, with a chain that is whole, or with one that needs two venues flipped. */
export const NO_CHAIN = 0;
export const WHOLE_CHAIN = 1;
export const CHAIN_TO_MEND = 2;

export function swapHomes(board: Board, bits: number, maxNewStreaks: number): boolean {
  const one = firstChoice(bits, board.teams);
  const other = secondChoice(bits, board.teams, one);
  const hosting = roundOf(board, one, other);
  const visiting = roundOf(board, other, one);
  const added = addedByFlipping(board, one, other, hosting, visiting);
  const violations = board.counts[VIOLATIONS] + added;
  if (added > 0 && (added > maxNewStreaks || isHopeless(board, violations, 2))) return false;
  place(board, hosting, other, one);
  place(board, visiting, one, other);
  return price(board, violations);
}

export function swapTeams(board: Board, bits: number, maxNewStreaks: number): boolean {
  const { teams, rounds, fixtures } = board;
  const one = firstChoice(bits, teams);
  const other = secondChoice(bits, teams, one);
  const hosting = roundOf(board, one, other);
  const visiting = roundOf(board, other, one);
  // Each takes the other's pattern, but for their own two games. No pair's games come closer.
  const added = addedByFlipping(board, one, other, hosting, visiting);
  const violations = board.counts[VIOLATIONS] + added;
  if (added > 0 && (added > maxNewStreaks || isHopeless(board, violations, rounds))) return false;
  if (teamSwapTravelsTooFar(board, one, other, violations)) return false;

  for (let round = 0; round < rounds; round++) {
    if (round === hosting || round === visiting) continue;
    assign(board, one, round, fixtures[other * rounds + round]);
    assign(board, other, round, fixtures[one * rounds + round]);
  }
  return price(board, violations);
}

/** Two teams trade their games in the `first` round, and then in each round where one of them now has a game twice. */
export function swapMatch(
  board: Board,
  bits: number,
  first: number,
  maxChain: number,
  maxNewStreaks: number,
): boolean {
  const { teams, rounds, fixtures, roundsOf, streaks, chain } = board;
  const one = firstChoice(bits, teams);
  const other = secondChoice(bits, teams, one);
  const ownRow = one * rounds;
  const otherRow = other * rounds;
  if (fixtures[ownRow + first] >> 1 === other) return false;

  // The chain is a cycle. Walking it both ways at once halves the wait for one load after another.
  let marked = 1 << first;
  let length = 1;
  chain[0] = first;
  for (let ahead = first, behind = first; length <= maxChain; ) {
    ahead = roundsOf[2 * teams * one + fixtures[otherRow + ahead]];
    if (ahead === behind) break;
    behind = roundsOf[2 * teams * other + fixtures[ownRow + behind]];
    marked |= (1 << ahead) | (1 << behind);
    chain[length++] = ahead;
    if (ahead === behind) break;
    chain[length++] = behind;
  }
  charge(board, 2 + (length >> 1));
  if (length > maxChain) return false;

  markChain(board, length, marked);
  const after = countExchanged(board, one, other, -1) + countExchanged(board, other, one, -1);
  const added = after - streaks[one] - streaks[other];
  const violations = leastViolations(board, one, other, added);
  if (added > 0 && (added > maxNewStreaks || isHopeless(board, violations, 2 * length))) return false;
  // A chain through every round is SwapTeams, which can be priced far faster.
  if (length === rounds - 2 && teamSwapTravelsTooFar(board, one, other, violations)) return false;

  for (let link = 0; link < length; link++) {
    assign(board, one, chain[link], fixtures[otherRow + chain[link]]);
    assign(board, other, chain[link], fixtures[ownRow + chain[link]]);
  }
  return price(board, violations);
}

/** SwapMatch with a shorter chain, after Langford (2010). The chain closes at either game against the first opponent. */
export function walkShortChain(board: Board, bits: number, first: number, maxChain: number): number {
  const { teams, rounds, fixtures, roundsOf, chain } = board;
  const one = firstChoice(bits, teams);
  const other = secondChoice(bits, teams, one);
  const given = fixtures[one * rounds + first];
  if (given >> 1 === other) return NO_CHAIN;

  let marked = 0;
  for (let length = 1, round = first; length <= maxChain; length++) {
    charge(board, 1);
    chain[length - 1] = round;
    marked |= 1 << round;
    const taken = fixtures[other * rounds + round];
    if (taken >> 1 === given >> 1) {
      board.chainLength = length;
      markChain(board, length, marked);
      return taken === given ? WHOLE_CHAIN : CHAIN_TO_MEND;
    }
    round = roundsOf[one * 2 * teams + taken];
  }
  return NO_CHAIN;
}

/** Trades that chain's games. If each team is then left with the same game twice, two `coins` choose which to flip. */
export function closeShortChain(board: Board, bits: number, coins: number, maxNewStreaks: number): boolean {
  const { teams, rounds, fixtures, roundsOf, streaks, chain, chainLength } = board;
  const one = firstChoice(bits, teams);
  const other = secondChoice(bits, teams, one);
  const first = chain[0];
  const last = chain[chainLength - 1];
  const given = fixtures[one * rounds + first];

  let ownFlip = -1;
  let otherFlip = -1;
  let added = -streaks[one] - streaks[other];
  if (fixtures[other * rounds + last] !== given) {
    ownFlip = (coins & 1) !== 0 ? last : roundsOf[one * 2 * teams + (given ^ 1)];
    otherFlip = (coins & 2) !== 0 ? first : roundsOf[other * 2 * teams + given];
    added += countFlipped(board, given >> 1, ownFlip, otherFlip) - streaks[given >> 1];
  }
  added += countExchanged(board, one, other, ownFlip) + countExchanged(board, other, one, otherFlip);
  const violations = leastViolations(board, one, other, added);
  if (added > 0 && (added > maxNewStreaks || isHopeless(board, violations, 2 * chainLength + 2)))
    return false;

  for (let link = 0; link < chainLength; link++) {
    const round = chain[link];
    assign(board, one, round, fixtures[other * rounds + round] ^ (round === ownFlip ? 1 : 0));
    assign(board, other, round, fixtures[one * rounds + round] ^ (round === otherFlip ? 1 : 0));
  }
  if (ownFlip >= 0 && ownFlip !== last) assign(board, one, ownFlip, given);
  if (otherFlip >= 0 && otherFlip !== first) assign(board, other, otherFlip, given ^ 1);
  return price(board, violations);
}

/** The over-long streaks that two teams gain if they change sides in both of their games. */
function addedByFlipping(
  board: Board,
  one: number,
  other: number,
  hosting: number,
  visiting: number,
): number {
  charge(board, 2);
  const after = countFlipped(board, one, hosting, visiting) + countFlipped(board, other, hosting, visiting);
  return after - board.streaks[one] - board.streaks[other];
}

/** With so many more over-long streaks, if every game of two teams came far enough from its return game. */
function leastViolations(board: Board, one: number, other: number, added: number): number {
  return Math.max(0, board.counts[VIOLATIONS] + added - board.crowding[one] - board.crowding[other]);
}

function teamSwapTravelsTooFar(board: Board, one: number, other: number, violations: number): boolean {
  charge(board, 4 + (board.teams >> 1));
  return costsTooMuch(board, travelWithTeamsSwapped(board, one, other), violations);
}
