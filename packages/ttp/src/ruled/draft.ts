import { ceilLog2 } from "@homestand/core/internal";
import { type League, roundCount, type Schedule } from "@homestand/league";
import type { Change } from "@homestand/league/internal";

export const BYE = 0;
export const HOME = 1;
export const AWAY = 2;

/**
 * The current schedule and the candidate, cell by cell. A cell is `team << shift | round`, and holds a
 * fixture: `opponent << 1`, plus 1 at home. An odd league gets a phantom team, and to meet it is a bye.
 */
export class Draft {
  /** The league's own teams. The phantom, if there is one, has this number. */
  readonly real: number;
  readonly teams: number;
  readonly rounds: number;
  readonly season: readonly number[];
  readonly shift: number;
  readonly current: Int32Array;
  readonly candidate: Int32Array;
  /** BYE, HOME or AWAY for each fixture. */
  readonly sideOf: Uint8Array;
  /** The first `changes` of these are the cells that the candidate has written. */
  readonly changed: Int32Array;
  changes = 0;
  private readonly isChanged: Uint8Array;
  /** The current round of each team's each fixture, or -1. */
  private readonly roundsOf: Int32Array;

  constructor(league: League) {
    this.real = league.teams.length;
    this.teams = this.real + (this.real % 2);
    this.rounds = roundCount(league);
    this.season = [...Array(this.rounds).keys()];
    // A row has room for a cell before the season and one after it.
    this.shift = ceilLog2(this.rounds + 2);
    // Until the first load, every cell holds a fixture against nobody, which counts as a bye.
    this.current = new Int32Array(this.teams << this.shift).fill(this.teams << 1);
    this.candidate = this.current.slice();
    this.sideOf = Uint8Array.from({ length: 2 * this.teams + 1 }, (_, fixture) =>
      fixture >> 1 >= this.real ? BYE : fixture & 1 ? HOME : AWAY,
    );
    this.changed = new Int32Array(this.current.length);
    this.isChanged = new Uint8Array(this.current.length);
    this.roundsOf = new Int32Array(this.teams * this.sideOf.length).fill(-1);
  }

  fixture(team: number, round: number): number {
    return this.current[(team << this.shift) | round];
  }

  roundOf(team: number, fixture: number): number {
    return this.roundsOf[team * this.sideOf.length + fixture];
  }

  /** Says in which round a game is, or with -1 that it is in none. A sketch does so, and takes it back. */
  file(team: number, fixture: number, round: number): void {
    const width = this.sideOf.length;
    this.roundsOf[team * width + fixture] = round;
    this.roundsOf[(fixture >> 1) * width + ((team << 1) | (~fixture & 1))] = round;
  }

  /** Gives `team` a fixture in the candidate, and its opponent the other end of it. */
  assign(team: number, round: number, fixture: number): void {
    this.write((team << this.shift) | round, fixture);
    this.write(((fixture >> 1) << this.shift) | round, (team << 1) | (~fixture & 1));
  }

  assignAll(schedule: Schedule): void {
    for (const [team, row] of schedule.entries()) {
      for (const [round, entry] of row.entries()) {
        if (entry > 0) this.assign(team, round, ((entry - 1) << 1) | 1);
        if (entry === 0) this.assign(team, round, (this.real << 1) | +(row.indexOf(0) === round));
      }
    }
  }

  commit(): void {
    this.keep();
    if (this.real < this.teams) this.orientByes();
  }

  discard(): void {
    const { changed, candidate, current, isChanged } = this;
    for (let index = 0; index < this.changes; index++) {
      const cell = changed[index];
      candidate[cell] = current[cell];
      isChanged[cell] = 0;
    }
    this.changes = 0;
  }

  snapshot(): Schedule {
    const schedule: Schedule = [];
    for (let team = 0; team < this.real; team++) {
      const row: number[] = [];
      for (let round = 0; round < this.rounds; round++) row.push(this.entryOf(this.fixture(team, round)));
      schedule.push(row);
    }
    return schedule;
  }

  describe(): Change {
    const change: Change = [];
    for (const cell of this.changed.subarray(0, this.changes)) {
      const team = cell >> this.shift;
      const entry = this.entryOf(this.candidate[cell]);
      if (team < this.real && entry !== this.entryOf(this.current[cell]))
        change.push([team, cell - (team << this.shift), entry]);
    }
    return change;
  }

  private entryOf(fixture: number): number {
    const side = this.sideOf[fixture];
    return side === BYE ? 0 : side === HOME ? (fixture >> 1) + 1 : -(fixture >> 1) - 1;
  }

  private write(cell: number, fixture: number): void {
    this.candidate[cell] = fixture;
    this.changed[this.changes] = cell;
    this.changes += 1 - this.isChanged[cell];
    this.isChanged[cell] = 1;
  }

  private keep(): void {
    const { changed, candidate, current, roundsOf, shift } = this;
    const width = this.sideOf.length;
    for (let index = 0; index < this.changes; index++)
      roundsOf[(changed[index] >> shift) * width + current[changed[index]]] = -1;
    for (let index = 0; index < this.changes; index++) {
      const cell = changed[index];
      current[cell] = candidate[cell];
      roundsOf[(cell >> shift) * width + current[cell]] = cell & ((1 << shift) - 1);
    }
    this.discard();
  }

  /**
   * A schedule does not say who hosts a bye, yet the moves' chains depend on it. So a team always hosts
   * its first, and a resumed run goes the same way as one that never stopped.
   */
  private orientByes(): void {
    const visit = this.real << 1;
    for (let team = 0; team < this.real; team++) {
      const hosting = this.roundOf(team, visit | 1);
      const visiting = this.roundOf(team, visit);
      if (visiting < 0 || (hosting >= 0 && hosting < visiting)) continue;
      this.assign(team, visiting, visit | 1);
      if (hosting >= 0) this.assign(team, hosting, visit);
    }
    this.keep();
  }
}
