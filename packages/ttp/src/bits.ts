/** The number of bits that are set, summed in parallel within the word. */
export function popCount(bits: number): number {
  const pairs = (bits - ((bits >>> 1) & 0x55555555)) | 0;
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The position of the lowest bit that is set. */
export function lowestBit(bits: number): number {
  return 31 - Math.clz32(bits & -bits);
}

/** 1 if `one` is less than `other`, or else 0, with no branch to mispredict. They must differ by less than 2^31. */
export function isBelow(one: number, other: number): number {
  return (one - other) >>> 31;
}
