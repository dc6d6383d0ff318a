import type { Random } from "@homestand/core";
import { sum } from "./wheel.js";

const SLOTS = 1024;

/** A wheel that takes longer to set than `divide`'s, but only one look-up to spin. */
export class Slots {
  private readonly holders = new Uint16Array(SLOTS);

  /** Shares the slots out by weight. With a random `offset` from 0 to 1, less than a slot's weight gets its due on average. */
  deal(weights: ArrayLike<number>, offset = 0.5): void {
    const total = sum(weights);
    for (let index = 0, before = 0; index < weights.length; before += weights[index++])
      this.holders.fill(index, Math.floor((before / total) * SLOTS + offset));
  }

  spin(random: Random): number {
    return this.holders[random.bits() & (SLOTS - 1)];
  }
}
