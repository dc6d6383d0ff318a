import { sum } from "../wheel.js";
import type { Ledger } from "./ledger.js";

/** The d of the paper, from which the phases and the time out take their lengths. */
export function tenureOf(heuristics: number): number {
  return Math.round(Math.sqrt(2 * heuristics));
}

/** GIHH's adaptive dynamic heuristic set: which heuristics sit out, and for how many phases. */
export class ActiveSet {
  /** The phases that each must still sit out. */
  readonly waits: Float64Array;
  /** How long each would sit out next, or 0 if it was not out just before. */
  private readonly tenures: Float64Array;

  constructor(count: number) {
    this.waits = new Float64Array(count);
    this.tenures = new Float64Array(count);
  }

  members(): number[] {
    return [...this.waits.keys()].filter((heuristic) => this.waits[heuristic] === 0);
  }

  /** Ends a phase. */
  review(phase: Ledger, whole: Ledger, secondsLeft: number): void {
    const { waits, tenures } = this;
    const members = this.members();
    const scores = members.map((heuristic) => scoreOf(heuristic, phase, whole, secondsLeft));
    const ranks = scores.map((score) => 1 + scores.filter((other) => other < score).length);
    const meanRank = Math.floor((sum(ranks) + waits.length - members.length) / waits.length);

    const slowness = whole.slowness();
    const mean = sum(slowness) / waits.length;
    const variance = sum(slowness.map((each) => (each - mean) * (each - mean))) / waits.length;
    const drags = (heuristic: number): boolean =>
      variance > 4 && slowness[heuristic] > 2 * mean && phase.bests[heuristic] === 0;

    const least = tenureOf(waits.length);
    for (const heuristic of waits.keys()) waits[heuristic] = Math.max(0, waits[heuristic] - 1);
    for (const [place, heuristic] of members.entries()) {
      const fails = ranks[place] < meanRank || drags(heuristic);
      if (!fails || this.members().length === 1) tenures[heuristic] = 0;
      else {
        tenures[heuristic] = Math.min(2 * least, Math.max(least, tenures[heuristic] + 1));
        const isHopeless = tenures[heuristic] === 2 * least && slowness[heuristic] > 5;
        waits[heuristic] = isHopeless ? Infinity : tenures[heuristic];
      }
    }
  }
}

/** The weights are so far apart that each term only breaks the ties of those before it. */
function scoreOf(heuristic: number, phase: Ledger, whole: Ledger, secondsLeft: number): number {
  const bests = 1 + phase.bests[heuristic];
  const forBests = sum(phase.bests) > 0 ? 1e8 * bests * bests * secondsLeft : 0;
  return (
    (forBests + 1e5 * phase.gain[heuristic] - 1e-4 * phase.loss[heuristic]) / phase.seconds[heuristic] +
    (1e-6 * whole.gain[heuristic] - 1e-9 * whole.loss[heuristic]) / whole.seconds[heuristic]
  );
}
