/** The steps that each call is taken to cost beyond its work: the loop's own time, and some that no domain sees. */
const OVERHEAD = 8;

/** What each heuristic has done since the odds were last set. */
export class Segment {
  readonly calls: Float64Array;
  readonly work: Float64Array;
  /** Candidates that were kept, with another cost and with the same. */
  readonly changes: Float64Array;
  readonly level: Float64Array;
  /** The sum of the gains, and that of their sizes over all heuristics. */
  readonly descent: Float64Array;
  distance = 0;

  constructor(count: number) {
    this.calls = new Float64Array(count);
    this.work = new Float64Array(count);
    this.changes = new Float64Array(count);
    this.level = new Float64Array(count);
    this.descent = new Float64Array(count);
  }

  /** Returns the work with its overhead. */
  call(heuristic: number, work: number): number {
    this.calls[heuristic]++;
    this.work[heuristic] += work + OVERHEAD;
    return work + OVERHEAD;
  }

  keep(heuristic: number, gain: number): void {
    if (gain === 0) this.level[heuristic]++;
    else this.changes[heuristic]++;
    this.descent[heuristic] += gain;
    this.distance += Math.abs(gain);
  }

  clear(): void {
    for (const column of [this.calls, this.work, this.changes, this.level, this.descent]) column.fill(0);
    this.distance = 0;
  }
}
