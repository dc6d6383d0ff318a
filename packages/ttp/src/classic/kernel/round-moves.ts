/** The moves between the two rounds that `bits` draw. Each gives up at the first team whose streaks rule it out. */
import { assign, type Board, charge, isHopeless, VIOLATIONS } from "./board.js";
import { price } from "./candidate.js";
import { firstChoice, secondChoice } from "./draw.js";
import { countTraded, whoCannotTrade } from "./streaks.js";

export function swapRounds(board: Board, bits: number, maxNewStreaks: number): boolean {
  const { teams, rounds, fixtures, streaks } = board;
  const one = firstChoice(bits, rounds);
  const other = secondChoice(bits, rounds, one);
  charge(board, 2);
  if (whoCannotTrade(board, one, other) !== 0 && isHopeless(board, 1, teams)) return false;
  let after = 0;
  let added = 0;
  for (let team = 0; team < teams; team++) {
    charge(board, 1);
    const count = countTraded(board, team, one, other);
    after += count;
    added += count - streaks[team];
    if (count > 0 && (added > maxNewStreaks || isHopeless(board, after, teams))) return false;
  }
  for (let team = 0, row = 0; team < teams; team++, row += rounds) {
    if ((fixtures[row + one] & 1) === 1) assign(board, team, other, fixtures[row + one]);
    if ((fixtures[row + other] & 1) === 1) assign(board, team, one, fixtures[row + other]);
  }
  return price(board, after);
}

/** The `first` team's games in two rounds trade places, and so do those of every team that this gives two games at once. */
export function swapMatchRound(
  board: Board,
  bits: number,
  first: number,
  maxChain: number,
  maxNewStreaks: number,
): boolean {
  const { teams, rounds, fixtures, streaks, crowding, chain } = board;
  const one = firstChoice(bits, rounds);
  const other = secondChoice(bits, rounds, one);
  // Most chains are ruled out by one of their first teams, and one test of six is not mispredicted as six tests are.
  const ahead = fixtures[first * rounds + one] >> 1;
  const behind = fixtures[first * rounds + other] >> 1;
  const further = fixtures[ahead * rounds + other] >> 1;
  const furtherBehind = fixtures[behind * rounds + one] >> 1;
  const furthest = fixtures[further * rounds + one] >> 1;
  const near =
    (1 << first) | (1 << ahead) | (1 << behind) | (1 << further) | (1 << furtherBehind) | (1 << furthest);
  charge(board, 1);
  if ((whoCannotTrade(board, one, other) & near) !== 0 && isHopeless(board, 1, teams)) return false;

  let length = 0;
  let after = 0;
  let added = 0;
  let team = first;
  do {
    if (length >= maxChain) return false;
    charge(board, 2);
    const partner = fixtures[team * rounds + one] >> 1;
    chain[length++] = team;
    chain[length++] = partner;
    const count = countTraded(board, team, one, other) + countTraded(board, partner, one, other);
    after += count;
    added += count - streaks[team] - streaks[partner];
    if (count > 0 && (added > maxNewStreaks || isHopeless(board, after, teams))) return false;
    team = fixtures[partner * rounds + other] >> 1;
  } while (team !== first);

  let crowded = 0;
  for (let link = 0; link < length; link += 2) {
    assign(board, chain[link], other, fixtures[chain[link] * rounds + one]);
    assign(board, chain[link + 1], one, fixtures[chain[link + 1] * rounds + other]);
    crowded += crowding[chain[link]] + crowding[chain[link + 1]];
  }
  // Only a pair within the chain can move apart, and both of its teams have counted it.
  return price(board, Math.max(after, board.counts[VIOLATIONS] + added - (crowded >> 1)));
}
