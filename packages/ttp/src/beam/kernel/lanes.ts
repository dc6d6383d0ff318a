/**
 * Work on whole rows of `lanes` words, one for each team. In WebAssembly these give way to the SIMD in
 * scripts/build/kernel-prelude.as, which takes four words at a time.
 */
import { isBelow } from "../../bits.js";

/** Writes the sums of a row of `table` and of `more`. */
export function addRows(
  sums: Int32Array,
  to: number,
  table: Int32Array,
  from: number,
  more: Int32Array,
  lanes: number,
): void {
  for (let lane = 0; lane < lanes; lane++) sums[to + lane] = table[from + lane] + more[lane];
}

/** Writes the lower of each cell of a square and its mirror image. */
export function foldSquare(folded: Int32Array, square: Int32Array, lanes: number): void {
  for (let row = 0; row < lanes; row++) {
    for (let lane = 0; lane < lanes; lane++)
      folded[row * lanes + lane] = Math.min(square[row * lanes + lane], square[lane * lanes + row]);
  }
}

/** Writes the two lowest cells of each column of a square, once each row's price is taken off. */
export function twoLowest(
  best: Int32Array,
  second: Int32Array,
  square: Int32Array,
  prices: Int32Array,
  lanes: number,
): void {
  for (let lane = 0; lane < lanes; lane++) {
    let lowest = 0x7fffffff;
    let next = lowest;
    for (let row = 0; row < lanes; row++) {
      const cell = square[row * lanes + lane] - prices[row];
      next = Math.min(next, Math.max(lowest, cell));
      lowest = Math.min(lowest, cell);
    }
    best[lane] = lowest;
    second[lane] = next;
  }
}

/** The mask of the cells in a row that are below `bound`, once their prices are taken off. */
export function whoIsBelow(
  table: Int32Array,
  at: number,
  prices: Int32Array,
  bound: number,
  lanes: number,
): number {
  let found = 0;
  for (let lane = 0; lane < lanes; lane++) found |= isBelow(table[at + lane] - prices[lane], bound) << lane;
  return found;
}

export function countAbove(row: Int32Array, bound: number, lanes: number): number {
  let count = 0;
  for (let lane = 0; lane < lanes; lane++) count += isBelow(bound, row[lane]);
  return count;
}
