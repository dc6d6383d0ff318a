import type { Pricing, Score } from "@homestand/core";
import { type League, roundCount, type Schedule } from "@homestand/league";
import { type Change, limitsOf } from "@homestand/league/internal";
import { roundTripFloor } from "../bounds/floors.js";
import { flatDistances } from "../distances.js";
import type { Timetable } from "../timetable.js";
import { guestIn, hostIn, packGame, roundIn } from "./packed-game.js";
import { Routes } from "./routes.js";
import { Streaks } from "./streaks.js";

/**
 * The fast path, for a double round robin with only a streak limit and a gap.
 *
 * A team's game is held as a fixture: twice the opponent, plus 1 at home. A candidate is priced in steps,
 * cheapest first, and most are dropped before the last: streaks from bit masks (in the moves), then
 * travel, and only then the exact violations.
 */
export class ClassicTimetable implements Timetable {
  readonly teams: number;
  readonly rounds: number;
  readonly current: Score = { objective: 0.5, violations: 0 };
  readonly candidate: Score = { objective: 0.5, violations: 0 };
  /** `[team * rounds + round]`. */
  readonly fixtures: Int32Array;
  /** The inverse: `[team * 2 * teams + fixture]`. */
  readonly roundsOf: Int32Array;
  readonly streaks: Streaks;
  private readonly routes: Routes;
  /** For each team, by how many rounds its pairs of games are too close. */
  readonly crowding: Int32Array;

  private readonly minGap: number;
  /** No schedule travels less, feasible or not. */
  private readonly leastTravel: number;
  /** The candidate's games, packed. */
  private readonly placed: Int32Array;
  private placedLength = 0;
  /** The round of each game, with the candidate's once it is priced in full: `[host * teams + guest]`. */
  private readonly draftRounds: Int32Array;
  private readonly flippedTeams: Int32Array;
  private readonly isFlipped: Uint8Array;
  private flippedLength = 0;

  constructor(
    league: League,
    readonly pricing: Pricing,
  ) {
    const teams = league.teams.length;
    const rounds = roundCount(league);
    const { maxStreak, minGap } = limitsOf(league);
    const distances = flatDistances(league);
    this.teams = teams;
    this.rounds = rounds;
    this.minGap = minGap;
    this.leastTravel = roundTripFloor(distances, teams);
    this.fixtures = new Int32Array(teams * rounds);
    this.roundsOf = new Int32Array(teams * 2 * teams);
    this.streaks = Streaks.of(teams, rounds, maxStreak < teams - 1 ? maxStreak : 0);
    this.routes = new Routes(teams, rounds, distances);
    this.crowding = new Int32Array(teams);
    this.placed = new Int32Array((teams * rounds) / 2);
    this.draftRounds = new Int32Array(teams * teams);
    this.flippedTeams = new Int32Array(teams);
    this.isFlipped = new Uint8Array(teams);
  }

  opponent(team: number, round: number): number {
    return this.fixtures[team * this.rounds + round] >> 1;
  }

  atHome(team: number, round: number): boolean {
    return (this.fixtures[team * this.rounds + round] & 1) === 1;
  }

  roundOf(host: number, guest: number): number {
    return this.roundsOf[2 * (host * this.teams + guest) + 1];
  }

  place(round: number, host: number, guest: number): void {
    this.placed[this.placedLength++] = packGame(round, host, guest);
  }

  /** Places the game that gives `team` this fixture. */
  assign(team: number, round: number, fixture: number): void {
    const opponent = fixture >> 1;
    const ifAtHome = (team ^ opponent) & -(fixture & 1);
    this.place(round, opponent ^ ifAtHome, team ^ ifAtHome);
  }

  /** Whether a move that rewrites at most `games` games and leaves at least `violations` must cost too much. */
  isHopeless(violations: number, games: number): boolean {
    const shortest = this.current.objective - 4 * games * this.routes.longestLeg;
    return this.pricing.cost(Math.max(shortest, this.leastTravel), violations) > this.pricing.limit;
  }

  /** Whether two teams cannot trade all their other games within the limit, with at least `violations`. */
  teamSwapTravelsTooFar(one: number, other: number, violations: number): boolean {
    this.pricing.charge(4 + (this.teams >> 1));
    this.routes.priceTeamSwap(one, other, this.roundOf(one, other), this.roundOf(other, one));
    return this.travelsTooFar(violations);
  }

  /** `leastViolations` is what the move already knows that the candidate has. */
  price(leastViolations = 0): boolean {
    this.pricing.charge(2 * this.placedLength);
    this.routes.price(this.placed, this.placedLength);
    if (this.travelsTooFar(leastViolations)) {
      this.placedLength = 0;
      return false;
    }
    // With the commit or discard that follows.
    this.pricing.charge(4 * this.placedLength);
    this.candidate.objective = this.routes.travel;
    this.candidate.violations = this.current.violations + this.draftGaps() + this.draftStreaks();
    return true;
  }

  discard(): void {
    const { placed, draftRounds, teams } = this;
    this.flipSides();
    for (let at = 0; at < this.placedLength; at++) {
      const host = hostIn(placed[at]);
      const guest = guestIn(placed[at]);
      draftRounds[host * teams + guest] = this.roundOf(host, guest);
    }
    this.forgetCandidate();
  }

  commit(): void {
    const { placed, crowding } = this;
    for (let at = 0; at < this.placedLength; at++) {
      const round = roundIn(placed[at]);
      const host = hostIn(placed[at]);
      const guest = guestIn(placed[at]);
      const returnRound = this.roundOf(guest, host);
      const change =
        this.shortfall(round, returnRound) - this.shortfall(this.roundOf(host, guest), returnRound);
      crowding[host] += change;
      crowding[guest] += change;
      this.write(host, round, 2 * guest + 1);
      this.write(guest, round, 2 * host);
    }
    for (let index = 0; index < this.flippedLength; index++) this.streaks.settle(this.flippedTeams[index]);
    this.routes.keep(placed, this.placedLength);
    this.current.objective = this.candidate.objective;
    this.current.violations = this.candidate.violations;
    this.forgetCandidate();
  }

  load(schedule: Schedule): void {
    const { teams, rounds, streaks, crowding } = this;
    streaks.clear();
    for (let team = 0; team < teams; team++) {
      for (let round = 0; round < rounds; round++) {
        const entry = schedule[team][round];
        this.write(team, round, entry > 0 ? 2 * entry - 1 : -2 * entry - 2);
        if (entry < 0) continue;
        streaks.flip(team, round);
        this.draftRounds[team * teams + entry - 1] = round;
      }
      streaks.settle(team);
    }
    let violations = 0;
    for (let team = 0; team < teams; team++) {
      crowding[team] = 0;
      for (let other = 0; other < teams; other++) {
        const shortfall =
          other === team ? 0 : this.shortfall(this.roundOf(team, other), this.roundOf(other, team));
        crowding[team] += shortfall;
        if (other < team) violations += shortfall;
      }
      violations += streaks.counts[team];
    }
    this.routes.load((team, round) => (this.atHome(team, round) ? team : this.opponent(team, round)));
    this.current.objective = this.routes.travel;
    this.current.violations = violations;
    this.forgetCandidate();
  }

  snapshot(): Schedule {
    const { teams, rounds, fixtures } = this;
    const schedule: Schedule = [];
    for (let team = 0; team < teams; team++) {
      const row: number[] = [];
      for (let cell = team * rounds; cell < (team + 1) * rounds; cell++) {
        row.push(((fixtures[cell] >> 1) + 1) * (2 * (fixtures[cell] & 1) - 1));
      }
      schedule.push(row);
    }
    return schedule;
  }

  describe(): Change {
    const change: Change = [];
    for (let at = 0; at < this.placedLength; at++) {
      const [round, host, guest] = [roundIn, hostIn, guestIn].map((part) => part(this.placed[at]));
      change.push([host, round, guest + 1], [guest, round, -host - 1]);
    }
    return change;
  }

  private travelsTooFar(violations: number): boolean {
    return this.pricing.cost(this.routes.travel, violations) > this.pricing.limit;
  }

  private write(team: number, round: number, fixture: number): void {
    this.fixtures[team * this.rounds + round] = fixture;
    this.roundsOf[team * 2 * this.teams + fixture] = round;
  }

  /** By how many rounds a pair's two games are too close. */
  private shortfall(one: number, other: number): number {
    return Math.max(0, this.minGap + 1 - Math.abs(one - other));
  }

  private draftGaps(): number {
    const { placed, draftRounds, teams } = this;
    let change = 0;
    for (let at = 0; at < this.placedLength; at++) {
      const round = roundIn(placed[at]);
      const host = hostIn(placed[at]);
      const guest = guestIn(placed[at]);
      const returnRound = draftRounds[guest * teams + host];
      change +=
        this.shortfall(round, returnRound) - this.shortfall(draftRounds[host * teams + guest], returnRound);
      draftRounds[host * teams + guest] = round;
    }
    return change;
  }

  private draftStreaks(): number {
    const { streaks, flippedTeams } = this;
    this.flipSides();
    let change = 0;
    for (let index = 0; index < this.flippedLength; index++) {
      change += streaks.count(flippedTeams[index]) - streaks.counts[flippedTeams[index]];
    }
    return change;
  }

  /** Flips the masks wherever the candidate changes a team's side. A second call flips them back. */
  private flipSides(): void {
    const { placed } = this;
    for (let at = 0; at < this.placedLength; at++) {
      const game = placed[at];
      const round = roundIn(game);
      if (!this.atHome(hostIn(game), round)) this.flip(hostIn(game), round);
      if (this.atHome(guestIn(game), round)) this.flip(guestIn(game), round);
    }
  }

  private flip(team: number, round: number): void {
    this.streaks.flip(team, round);
    if (this.isFlipped[team] === 1) return;
    this.isFlipped[team] = 1;
    this.flippedTeams[this.flippedLength++] = team;
  }

  private forgetCandidate(): void {
    for (let index = 0; index < this.flippedLength; index++) this.isFlipped[this.flippedTeams[index]] = 0;
    this.flippedLength = this.placedLength = 0;
  }
}
