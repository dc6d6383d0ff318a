/** In WebAssembly this gives way to the SIMD in scripts/build/kernel-prelude.as, which takes four teams at a time. */

/** The bits at which any of the masks would begin too long a run, if two of its bits traded places. */
export function runsIfTraded(
  masks: Int32Array,
  count: number,
  one: number,
  other: number,
  shift1: number,
  shift2: number,
): number {
  let runs = 0;
  for (let team = 0; team < count; team++) {
    const differ = ((masks[team] >> one) ^ (masks[team] >> other)) & 1;
    const mask = masks[team] ^ (differ << one) ^ (differ << other);
    let run = ~(mask ^ (mask >> 1));
    run &= run >> shift1;
    runs |= run & (run >> shift2);
  }
  return runs;
}
