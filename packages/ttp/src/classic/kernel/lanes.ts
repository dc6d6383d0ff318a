/** Work on whole rows. In WebAssembly these give way to the SIMD in scripts/build/kernel-prelude.as. */
import type { Real } from "../../open-kernel.js";

/** A bit for each mask in which too long a run would begin at one of `starts`, if the two bits of `both` traded places. */
export function whoRunsTooLong(
  masks: Int32Array,
  count: number,
  both: number,
  starts: number,
  shift1: number,
  shift2: number,
): number {
  let found = 0;
  for (let team = 0; team < count; team++) {
    const pair = masks[team] & both;
    const mask = masks[team] ^ (pair === 0 || pair === both ? 0 : both);
    let run = ~(mask ^ (mask >> 1));
    run &= run >> shift1;
    if ((run & (run >> shift2) & starts) !== 0) found |= 1 << team;
  }
  return found;
}

/** What the `amounts` of two rows of this even `length` would cost more, if they traded their rows of `prices`. */
export function costOfTrading(
  amounts: Float64Array,
  prices: Float64Array,
  one: number,
  other: number,
  length: number,
): Real {
  let sum: Real = 0;
  for (let at = 0; at < length; at++)
    sum += (prices[other + at] - prices[one + at]) * (amounts[one + at] - amounts[other + at]);
  return sum;
}
