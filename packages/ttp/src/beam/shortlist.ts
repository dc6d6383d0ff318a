import { ceilLog2 } from "@homestand/core/internal";
import type { Layer } from "./kernel/layer.js";

const BUCKETS = 2048;

type List = Pick<Layer, "links" | "ranks" | "linkSize" | "listed" | "cutOff">;

/**
 * Keeps the best of the links that the kernel lists, without sorting. A histogram of their ranks gives a cut-off that
 * falls as they come in. They stay in their parents' order, which keeps the next layer's reads in sequence.
 */
export class Shortlist {
  private readonly counts = new Int32Array(BUCKETS);
  private wanted = 0;
  private shift = 0;
  private lastBucket = 0;
  /** How many links the histogram has seen, and how many of them are in the buckets up to the last. */
  private counted = 0;
  private within = 0;

  constructor(private readonly list: List) {}

  /** Starts an empty list, which takes no rank from `ceiling` up. Ranks below 0 are not told apart. */
  open(wanted: number, ceiling: number): void {
    this.wanted = wanted;
    this.shift = ceilLog2(Math.max(1, ceiling / BUCKETS));
    this.counts.fill(0);
    this.list.listed = this.counted = this.within = 0;
    this.lastBucket = BUCKETS - 1;
    this.list.cutOff = ceiling;
  }

  /** Takes in the links that were listed since the last call, and lowers the cut-off to what they allow. */
  update(): void {
    const { counts, list } = this;
    const { ranks, listed } = list;
    for (let index = this.counted; index < listed; index++) counts[this.bucketOf(ranks[index])]++;
    this.within += listed - this.counted;
    this.counted = listed;
    if (this.within < this.wanted) return;
    while (this.within - counts[this.lastBucket] >= this.wanted) this.within -= counts[this.lastBucket--];
    // A tie can take no place now. Where distances are all alike, there would be no end of them.
    list.cutOff = this.lastBucket === 0 ? -(2 ** 24) : this.lastBucket << this.shift;
    if (listed === ranks.length) this.trim();
  }

  /** Keeps no more than are wanted, and returns the lowest rank. */
  trim(): number {
    const { counts, lastBucket, list } = this;
    const { links, ranks, linkSize, listed } = list;
    let places = this.wanted - (this.within - counts[lastBucket]);
    counts[lastBucket] = Math.min(places, counts[lastBucket]);
    let kept = 0;
    let lowest = 2 ** 30;
    for (let index = 0; index < listed; index++) {
      const rank = ranks[index];
      const bucket = this.bucketOf(rank);
      if (bucket > lastBucket || (bucket === lastBucket && places-- <= 0)) continue;
      for (let word = 0; word < linkSize; word++)
        links[kept * linkSize + word] = links[index * linkSize + word];
      ranks[kept++] = rank;
      lowest = Math.min(lowest, rank);
    }
    list.listed = this.counted = this.within = kept;
    return lowest;
  }

  private bucketOf(rank: number): number {
    return Math.max(0, rank) >> this.shift;
  }
}
