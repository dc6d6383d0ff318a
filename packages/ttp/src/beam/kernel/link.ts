/** A link is a line's parent in the layer before and one step: twice the opponent, plus 1 at home. Its sign is spare. */

const STEP_BITS = 6;

export function packLink(parent: number, step: number): number {
  return (parent << STEP_BITS) | step;
}

export function parentIn(link: number): number {
  return (link & 0x7fffffff) >> STEP_BITS;
}

export function stepIn(link: number): number {
  return link & ((1 << STEP_BITS) - 1);
}
