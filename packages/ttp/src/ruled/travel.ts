import { roundTripFloor } from "../bounds/floors.js";
import { longestOf } from "../distances.js";
import { BYE, type Draft } from "./draft.js";

const NOWHERE = -1;

/** The league's travel, kept up to date one changed venue at a time. */
export class Travel {
  current = 0;
  candidate = 0;
  /** The most that one changed cell can save: the two legs that meet there. */
  readonly mostSaved: number;
  /** No schedule travels less, whatever rules it breaks. */
  readonly floor: number;
  /** At `cell + 1`, where the team plays. Each row starts and ends at home, and a bye is NOWHERE. */
  private readonly venues: Int32Array;
  /** Pairs of a place in `venues` and what it held. */
  private readonly trail: Int32Array;
  private trailLength = 0;

  constructor(
    private readonly draft: Draft,
    private readonly distances: Float64Array,
  ) {
    this.mostSaved = 2 * longestOf(distances);
    // Only a double round robin takes every team to every venue.
    this.floor = draft.rounds < draft.teams ? 0 : roundTripFloor(distances, draft.real);
    this.venues = Int32Array.from(draft.current, (_, place) => {
      const round = (place % (1 << draft.shift)) - 1;
      return round < 0 || round >= draft.rounds ? place >> draft.shift : NOWHERE;
    });
    this.trail = new Int32Array(2 * this.venues.length);
  }

  update(): void {
    if (this.mostSaved === 0) return;
    const { changed, changes, shift, real } = this.draft;
    const { venues, trail } = this;
    let travel = this.current;
    let length = 0;
    for (let index = 0; index < changes; index++) {
      const cell = changed[index];
      if (cell >> shift === real) continue;
      trail[length++] = cell + 1;
      trail[length++] = venues[cell + 1];
      travel += this.visit(cell);
    }
    this.trailLength = length;
    this.candidate = travel;
  }

  /** Takes a team to the venue that the candidate has in a cell, and returns the travel that this adds. */
  visit(cell: number): number {
    const { candidate, sideOf, shift, real } = this.draft;
    const { venues, distances } = this;
    const team = cell >> shift;
    const side = sideOf[candidate[cell]];
    // HOME is 1 and AWAY is 2, so the product picks the venue without a branch that could not be predicted.
    const venue = side === BYE ? NOWHERE : team + (side >> 1) * ((candidate[cell] >> 1) - team);
    const old = venues[cell + 1];
    venues[cell + 1] = venue;

    let before = cell;
    let after = cell + 2;
    while (venues[before] === NOWHERE) before--;
    while (venues[after] === NOWHERE) after++;
    const from = venues[before];
    const to = venues[after];
    // A bye costs what a stop at the previous venue would: nothing.
    const left = old === NOWHERE ? from : old;
    const entered = venue === NOWHERE ? from : venue;
    return (
      distances[from * real + entered] +
      distances[entered * real + to] -
      distances[from * real + left] -
      distances[left * real + to]
    );
  }

  commit(): void {
    this.current = this.candidate;
    this.trailLength = 0;
  }

  discard(): void {
    const { venues, trail } = this;
    for (let index = 0; index < this.trailLength; index += 2) venues[trail[index]] = trail[index + 1];
    this.trailLength = 0;
  }
}
