/**
 * Each team's home games as bit masks, which tell in a few instructions how many streaks a move would make too long.
 * A count is of the windows, one longer than the limit, that are all home or all away. Up to 16 teams a season fits
 * in one word. A longer one is cut into words that overlap by the limit, so that every window lies whole in one of them.
 */
import { popCount } from "../../bits.js";
import type { Board } from "./board.js";
import { whoRunsTooLong } from "./lanes.js";

/** Turns a home game into an away game, or the other way round. */
export function flipSide(board: Board, team: number, round: number): void {
  const { words, masks, bits } = board;
  for (let word = 0; word < words; word++) masks[team * words + word] ^= bits[(round + 1) * words + word];
}

export function countStreaks(board: Board, team: number): number {
  return countFlipped(board, team, 0, 0);
}

/** A team's count if its games in two rounds changed sides. */
export function countFlipped(board: Board, team: number, one: number, other: number): number {
  const { words, masks } = board;
  if (words === 1) return tooLong(board, masks[team] ^ (1 << one) ^ (1 << other), 0);
  const { bits } = board;
  let count = 0;
  for (let word = 0; word < words; word++) {
    const flips = bits[(one + 1) * words + word] ^ bits[(other + 1) * words + word];
    count += tooLong(board, masks[team * words + word] ^ flips, word);
  }
  return count;
}

/** A team's count if its games in two rounds traded places. */
export function countTraded(board: Board, team: number, one: number, other: number): number {
  if (board.words === 1) {
    const mask = board.masks[team];
    const differ = ((mask >> one) ^ (mask >> other)) & 1;
    return tooLong(board, mask ^ (differ << one) ^ (differ << other), 0);
  }
  const { fixtures, rounds } = board;
  const differ = (fixtures[team * rounds + one] ^ fixtures[team * rounds + other]) & 1;
  return differ === 0 ? board.streaks[team] : countFlipped(board, team, one, other);
}

/** A mask of the teams for which that count is above 0. It is a glance, and misses all in a long season or under a limit above 4. */
export function whoCannotTrade(board: Board, one: number, other: number): number {
  const { masks, teams, shift1, shift2 } = board;
  if (board.words > 1 || board.shift3 !== 0 || board.starts[0] === 0) return 0;
  return whoRunsTooLong(masks, teams, (1 << one) | (1 << other), board.starts[0], shift1, shift2);
}

/** Marks the rounds of the chain. `oneWord` has their bits, which is enough where a season fits in it. */
export function markChain(board: Board, length: number, oneWord: number): void {
  const { words, marked, bits, chain } = board;
  marked[0] = oneWord;
  if (words === 1) return;
  for (let word = 0; word < words; word++) marked[word] = 0;
  for (let link = 0; link < length; link++) {
    const round = chain[link];
    const first = board.firstWords[round];
    const next = Math.min(first + 1, words - 1);
    marked[first] |= bits[(round + 1) * words + first];
    marked[next] |= bits[(round + 1) * words + next];
  }
}

/** A team's count if it took the donor's side in the marked rounds, and then flipped in `flipped` (-1 for none). */
export function countExchanged(board: Board, team: number, donor: number, flipped: number): number {
  const { words, masks, marked, bits } = board;
  let count = 0;
  let word = 0;
  do {
    const own = masks[team * words + word];
    const taken = (own ^ masks[donor * words + word]) & marked[word];
    count += tooLong(board, own ^ taken ^ bits[(flipped + 1) * words + word], word);
  } while (++word < words);
  return count;
}

function tooLong(board: Board, mask: number, word: number): number {
  let run = ~(mask ^ (mask >> 1));
  run &= run >> board.shift1;
  run &= run >> board.shift2;
  if (board.shift3 !== 0) {
    run &= run >> board.shift3;
    run &= run >> board.shift4;
  }
  return popCount(run & board.starts[word]);
}
