import type { Outcome } from "@homestand/core";

/** The seconds that a step of work stands for. */
const STEP = 1e-8;

/** What each heuristic has done over some stretch of the search. */
export class Ledger {
  readonly calls: Float64Array;
  readonly seconds: Float64Array;
  readonly bests: Float64Array;
  readonly gain: Float64Array;
  readonly loss: Float64Array;

  constructor(count: number) {
    this.calls = new Float64Array(count);
    this.seconds = new Float64Array(count);
    this.bests = new Float64Array(count);
    this.gain = new Float64Array(count);
    this.loss = new Float64Array(count);
    this.clear();
  }

  add(heuristic: number, outcome: Outcome, gain: number, work: number): void {
    this.calls[heuristic]++;
    this.seconds[heuristic] += work * STEP;
    if (outcome === "best") this.bests[heuristic]++;
    if (gain > 0) this.gain[heuristic] += gain;
    else this.loss[heuristic] -= gain;
  }

  /** Each heuristic's time for a call, as a multiple of the fastest one's. One that has had no call counts as 1. */
  slowness(): Float64Array {
    const each = this.seconds.map((seconds, heuristic) => seconds / this.calls[heuristic]);
    const fastest = Math.min(...each);
    return each.map((seconds) => (seconds < Infinity ? seconds / fastest : 1));
  }

  clear(): void {
    for (const column of [this.calls, this.bests, this.gain, this.loss]) column.fill(0);
    // No rate divides by 0.
    this.seconds.fill(STEP);
  }
}
