import { sum } from "../wheel.js";
import type { Segment } from "./segment.js";

/** A record fades only while it holds more changes than this, so that of a rare move is long, and never blank. */
const FEW_CHANGES = 4;
/** The same for the calls from which a call's work is judged, which fade by a tenth in each segment. */
const FEW_CALLS = 64;
/** Every record starts with this many changes, made in as many calls as an average heuristic would need. */
const PRIOR = 0.5;
/** That benefit of the doubt runs out in about the calls in which the others make this many. Cheap calls may hide their time. */
const PATIENCE = 30;
/** What a level move counts for, and how many times their changes a heuristic's level moves may add at most. */
const LEVEL_WORTH = 0.5;
const LEVEL_CAP = 4;
/** The multiple of the usual work up to which a dearer move is taken to reach further. */
const DEAREST = 16;
/** A descent over fewer changes than this is mostly chance. */
const SETTLED = 30;

/** One heuristic's past. It counts in changes of cost, so that neither the temperature nor the units matter. */
export class TrackRecord {
  private calls = 0;
  private work = 0;
  private changes = 0;
  private level = 0;
  /** The changes that all heuristics together would have made with this one's work. */
  private expected = 0;
  /** The same with its calls. It never fades. */
  private trials = 0;
  /** The sum of its gains, in units of a mean change. */
  private descent = 0;

  /** What came before fades by 1/e over `memory` changes by any heuristic. */
  add(segment: Segment, heuristic: number, memory: number): void {
    const allChanges = sum(segment.changes);
    const kept = this.changes > FEW_CHANGES ? memory / (memory + allChanges) : 1;
    const meanChange = allChanges > 0 ? segment.distance / allChanges : 1;
    this.changes = kept * this.changes + segment.changes[heuristic];
    this.level = kept * this.level + segment.level[heuristic];
    this.expected = kept * this.expected + (allChanges * segment.work[heuristic]) / sum(segment.work);
    this.trials += (allChanges * segment.calls[heuristic]) / sum(segment.calls);
    this.descent = kept * this.descent + segment.descent[heuristic] / meanChange;

    const recent = this.calls > FEW_CALLS ? 0.9 : 1;
    this.calls = recent * this.calls + segment.calls[heuristic];
    this.work = recent * this.work + segment.work[heuristic];
  }

  /** The work of a call. Until it has had one, that is the `usual` work. */
  cost(usual: number): number {
    return this.calls > 0 ? this.work / this.calls : usual;
  }

  /** How far one of its moves goes, where 1 is usual. A dear one tends to go further, but beyond a point it is only slow. */
  reach(usual: number): number {
    return Math.sqrt(Math.min(DEAREST, this.cost(usual) / usual));
  }

  /** Its movement for its work, where 1 is about average. Level moves alone earn nothing: they may change nothing at all. */
  merit(usual: number): number {
    const movement = this.changes + Math.min(LEVEL_WORTH * this.level, LEVEL_CAP * this.changes);
    const doubt = PRIOR / (1 + (this.trials * this.trials) / (PATIENCE * PATIENCE));
    return (movement * this.reach(usual) + doubt) / (this.expected + (PRIOR * this.cost(usual)) / usual);
  }

  /** How far its changes lead down on balance: 0 if it loses as much as it gains, and about 1 if it only gains. */
  drift(): number {
    return Math.max(0, this.descent) / (this.changes + SETTLED);
  }
}
