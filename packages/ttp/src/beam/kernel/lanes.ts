/**
 * Questions put to a word of each of `count` teams, and answered as a mask over them. In WebAssembly these give way to
 * the SIMD in scripts/build/kernel-prelude.as, which asks four at a time.
 */
import { isBelow, lowestBit } from "../../bits.js";

/** Those of the teams in `among` whose word is below `bound`. */
export function whoIsBelow(
  words: Int32Array,
  at: number,
  _count: number,
  among: number,
  bound: number,
): number {
  let found = 0;
  for (let left = among; left !== 0; left &= left - 1)
    found |= isBelow(words[at + lowestBit(left)], bound) << lowestBit(left);
  return found;
}

/** Those of the teams in `among` whose word has this bit. */
export function whoHasBit(words: Int32Array, at: number, _count: number, among: number, bit: number): number {
  let found = 0;
  for (let left = among; left !== 0; left &= left - 1)
    found |= ((words[at + lowestBit(left)] >> bit) & 1) << lowestBit(left);
  return found;
}
