import type { Random } from "@homestand/core";
import { log } from "@homestand/core/internal";
import type { Schedule } from "@homestand/league";
import type { FixedGames } from "./fixed-games.js";

/** Distances read in the time of one iteration. */
export const READS_PER_ITERATION = 80;
/** What it takes to draw and judge a move, in reads. */
const READS_PER_MOVE = 40;

/** Which team takes which seat of a pattern: a quadratic assignment problem, with a price on fixed games. */
export class Seating {
  /** The team in each seat. */
  readonly seated: Int32Array;
  private readonly seatOf: Int32Array;
  private readonly teams: number;
  /** How often a leg joins two seats' venues, in either direction. */
  private readonly legs: Float64Array;
  /** The two seats of each swap in the move under way. */
  private readonly swaps: Int32Array;
  private swapped = 0;
  private change = 0;

  /** `distances` must be symmetric. */
  constructor(
    pattern: Schedule,
    private readonly distances: Float64Array,
    private readonly fixedGames: FixedGames,
    seated: readonly number[],
  ) {
    const teams = pattern.length;
    this.teams = teams;
    this.seated = Int32Array.from(seated);
    this.seatOf = this.seated.map((_, team) => seated.indexOf(team));
    this.swaps = new Int32Array(2 * teams);
    this.legs = new Float64Array(teams * teams);
    for (const [seat, row] of pattern.entries()) {
      let from = seat;
      for (const entry of [...row, 1]) {
        if (entry === 0) continue;
        const to = entry > 0 ? seat : -entry - 1;
        this.legs[from * teams + to]++;
        this.legs[to * teams + from]++;
        from = to;
      }
    }
  }

  /** Tries moves at one temperature for about `iterations`. Seats move singly, or `cluster` at a time. */
  anneal(iterations: number, temperature: number, missPrice: number, cluster: number, random: Random): void {
    const { fixedGames, seatOf, swaps } = this;
    const readsPerMove = READS_PER_MOVE + 4 * fixedGames.size;
    let missed = fixedGames.missed(seatOf);
    for (let reads = iterations * READS_PER_ITERATION; reads > 0; ) {
      this.swapped = this.change = 0;
      this.move(random.below(2) === 0 && 2 * cluster <= this.teams ? cluster : 1, random);
      reads -= readsPerMove + this.swapped * (this.teams / 2 + 10);
      const nowMissed = fixedGames.missed(seatOf);
      const change = this.change + missPrice * (nowMissed - missed);
      if (change <= 0 || (change < 12 * temperature && change < -temperature * log(1 - random.next())))
        missed = nowMissed;
      else for (let at = this.swapped - 2; at >= 0; at -= 2) this.exchange(swaps[at], swaps[at + 1]);
    }
  }

  /** Swaps two blocks of `size` seats, reverses the stretch that they span, or moves one to the stretch's other end. */
  private move(size: number, random: Random): void {
    const blocks = Math.floor(this.teams / size);
    const kind = random.below(8);
    // Teams that sit close together lie close together, so short stretches are the likeliest to help.
    const reach = kind < 4 || random.below(8) === 0 ? blocks - 1 : Math.min(4, blocks - 1);
    const one = random.below(blocks);
    const other = (one + 1 + random.below(reach)) % blocks;
    const from = size * Math.min(one, other);
    const to = size * Math.max(one, other);
    if (kind < 6) for (let seat = 0; seat < size; seat++) this.swap(from + seat, to + seat);
    else if (kind === 6) for (let low = from, high = to + size - 1; low < high; ) this.swap(low++, high--);
    else if (random.below(2) === 0) for (let seat = from; seat < to; seat++) this.swap(seat, seat + size);
    else for (let seat = to - 1; seat >= from; seat--) this.swap(seat, seat + size);
  }

  private swap(one: number, other: number): void {
    const { teams, legs, distances, seated } = this;
    const first = seated[one] * teams;
    const second = seated[other] * teams;
    let change = 0;
    for (let third = 0; third < teams; third++) {
      if (third === one || third === other) continue;
      const farther = distances[second + seated[third]] - distances[first + seated[third]];
      change += (legs[one * teams + third] - legs[other * teams + third]) * farther;
    }
    this.change += change;
    this.swaps[this.swapped++] = one;
    this.swaps[this.swapped++] = other;
    this.exchange(one, other);
  }

  private exchange(one: number, other: number): void {
    const { seated, seatOf } = this;
    const team = seated[one];
    seated[one] = seated[other];
    seated[other] = team;
    seatOf[seated[one]] = one;
    seatOf[team] = other;
  }
}

/** A schedule with the team `seated[seat]` in the place of each seat. */
export function seatedIn(pattern: Schedule, seated: readonly number[]): Schedule {
  const schedule: Schedule = [];
  for (const [seat, row] of pattern.entries())
    schedule[seated[seat]] = row.map(
      (entry) => entry && Math.sign(entry) * (seated[Math.abs(entry) - 1] + 1),
    );
  return Array.from(schedule);
}
