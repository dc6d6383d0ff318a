/** Two choices from one draw of 32 random bits. Sixteen bits each are plenty for a few hundred values. */

export function firstChoice(bits: number, count: number): number {
  return Math.imul(bits >>> 16, count) >> 16;
}

/** It differs from `first`. */
export function secondChoice(bits: number, count: number, first: number): number {
  const drawn = Math.imul(bits & 0xffff, count - 1) >> 16;
  return drawn + 1 + ((drawn - first) >> 31);
}
