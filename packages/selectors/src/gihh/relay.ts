import type { Random } from "@homestand/core";
import { power } from "@homestand/core/internal";
import { divide, spin } from "../wheel.js";
import type { Ledger } from "./ledger.js";

const FOLLOWERS = 10;
const LONGEST_REST = 10;

/** GIHH's relay hybridisation: which heuristic opens a pair, which follows it, and how often a pair is tried. */
export class Relay {
  private readonly odds: Float64Array;
  private readonly marks: Int32Array;
  /** For each opener, the last few heuristics that found a new best right after it. */
  private readonly followers: number[][];
  private bests = 0;
  private bestsBeforePhase = 0;
  /** The phases without pairs that are left, and how many the last fruitless phase brought. */
  private rest = 0;
  private lastRest = 0;

  constructor(count: number) {
    this.odds = new Float64Array(count).fill(1 / count);
    this.marks = new Int32Array(count - 1);
    this.followers = Array.from({ length: count }, () => []);
    divide(this.marks, this.odds);
  }

  /** It grows as the phase goes on, and the sooner the more of all new bests came from pairs. */
  chance(shareOfPhase: number, allBests: number): number {
    const exponent = (allBests - this.bests + 1) / (this.bests + 1);
    return this.rest > 0 ? 0 : power(shareOfPhase, Math.min(50, Math.max(0.02, exponent)));
  }

  opener(random: Random): number {
    return spin(this.marks, random);
  }

  /** One time in four a proven follower, and otherwise any heuristic that gains more than it loses, if there is one. */
  follower(opener: number, { gain, loss }: Ledger, random: Random): number {
    const proven = this.followers[opener];
    if (proven.length > 0 && random.below(4) === 0) return proven[random.below(proven.length)];
    let gainers = 0;
    for (let index = 0; index < gain.length; index++) gainers += +(gain[index] > loss[index]);
    if (gainers === 0) return random.below(gain.length);
    let chosen = -1;
    for (let left = random.below(gainers); left >= 0; left -= +(gain[chosen] > loss[chosen])) chosen++;
    return chosen;
  }

  /** The pair has found a new best. */
  reward(opener: number, follower: number, whole: Ledger): void {
    const { odds } = this;
    const rate = Math.max(0.02, 0.5 / whole.slowness()[follower]);
    for (const index of odds.keys()) odds[index] += rate * (+(index === opener) - odds[index]);
    divide(this.marks, odds);
    if (this.followers[opener].push(follower) > FOLLOWERS) this.followers[opener].shift();
    this.bests++;
  }

  endPhase(): void {
    if (this.rest > 0) this.rest--;
    else {
      this.lastRest = this.bests > this.bestsBeforePhase ? 0 : Math.min(LONGEST_REST, this.lastRest + 1);
      this.rest = this.lastRest;
    }
    this.bestsBeforePhase = this.bests;
  }
}
