import { ceilLog2 } from "@homestand/core/internal";
import { isBelow } from "../bits.js";

const BUCKETS = 4096;

/**
 * The best of a layer's candidates, found without sorting. A histogram of their ranks gives a cut-off that
 * falls as they come in. They stay in their parents' order, which keeps the next layer's reads in sequence.
 */
export class Shortlist {
  length = 0;
  /** No rank from here up can make the list any more. */
  cutOff = 0;
  /** The lowest rank on the list, and how far the highest is above it, once it is closed. */
  private lowest = 0;
  private spread = 0;
  private readonly counts = new Int32Array(BUCKETS);
  private wanted = 0;
  private shift = 0;
  private lastBucket = 0;
  /** Candidates in the buckets up to the last. */
  private within = 0;

  constructor(
    readonly links: Int32Array,
    readonly ranks: Int32Array,
  ) {}

  /** Starts a layer. Ranks up to `rise` above the last layer's are told apart, and none from `ceiling` up is taken. */
  open(wanted: number, rise: number, ceiling: number): void {
    this.wanted = Math.min(wanted, this.links.length >> 1);
    this.shift = Math.max(0, ceilLog2((this.spread + rise) / BUCKETS));
    this.counts.fill(0);
    this.length = this.within = 0;
    this.lastBucket = BUCKETS - 1;
    this.cutOff = ceiling;
  }

  /** Takes in the candidates that were written up to `length`, all below the cut-off, and lowers it to what they allow. */
  grow(length: number): void {
    const { counts, ranks } = this;
    for (let index = this.length; index < length; index++) counts[this.bucketOf(ranks[index])]++;
    this.within += length - this.length;
    this.length = length;
    while (this.within - counts[this.lastBucket] >= this.wanted) {
      this.within -= counts[this.lastBucket--];
      this.cutOff = Math.min(this.cutOff, this.lowest + ((this.lastBucket + 1) << this.shift));
    }
  }

  close(): void {
    this.trim();
    let lowest = this.cutOff;
    let highest = this.lowest;
    for (let index = 0; index < this.length; index++) {
      lowest = Math.min(lowest, this.ranks[index]);
      highest = Math.max(highest, this.ranks[index]);
    }
    this.lowest = lowest;
    this.spread = highest - lowest;
  }

  private bucketOf(rank: number): number {
    return Math.min(this.lastBucket, Math.max(0, rank - this.lowest) >> this.shift);
  }

  /** Keeps no more than are wanted. Ties in the last bucket are thinned evenly, so no parent is favoured. */
  trim(): void {
    const { links, ranks, counts, lastBucket, cutOff } = this;
    const tied = counts[lastBucket];
    const places = Math.min(tied, this.wanted - (this.within - tied));
    let kept = 0;
    for (let index = 0, credit = 0; index < this.length; index++) {
      const rank = ranks[index];
      let stays = isBelow(rank, cutOff);
      if ((stays & isBelow(lastBucket - 1, this.bucketOf(rank))) === 1) {
        credit += places;
        if (credit < tied) stays = 0;
        else credit -= tied;
      }
      links[kept] = links[index];
      ranks[kept] = rank;
      kept += stays;
    }
    counts[lastBucket] = places;
    this.length = this.within = kept;
  }
}
