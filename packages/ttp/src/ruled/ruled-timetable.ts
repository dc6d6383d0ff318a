import type { Pricing, Score } from "@homestand/core";
import type { Format, League, Schedule } from "@homestand/league";
import type { Change } from "@homestand/league/internal";
import { NO_LIMIT } from "../move-limits.js";
import type { Timetable } from "../timetable.js";
import { Draft } from "./draft.js";
import { gaugesFor } from "./gauges/gauges.js";
import { ReturnGames } from "./gauges/return-games.js";
import type { Streaks } from "./gauges/streaks.js";
import type { Gauge, Tallies } from "./gauges/tallies.js";
import { Sides } from "./sides.js";
import { Travel } from "./travel.js";
import { weighed } from "./weighed.js";

/** The workspace for any league: every format, byes and every rule. */
export class RuledTimetable implements Timetable {
  readonly teams: number;
  readonly rounds: number;
  readonly current: Score = { objective: 0, violations: 0 };
  readonly candidate: Score = { objective: 0, violations: 0 };
  readonly draft: Draft;
  /**
   * The format that the moves must keep. While a schedule from outside breaks the league's own, it is
   * "double": the moves are then free to cross the halves, and so to mend it.
   */
  shape: Format;

  private readonly format: Format;
  private readonly sides: Sides;
  private readonly traded: Int32Array;
  private readonly travel: Travel;
  private readonly streaks: Streaks;
  private readonly returnGames: ReturnGames | undefined;
  /** The hard ones come first. */
  private readonly gauges: Gauge[];
  private readonly hardGauges: number;
  private readonly tallies: Tallies[];
  /** How many of the gauges have seen the candidate. */
  private updated = 0;

  constructor(
    league: League,
    readonly pricing: Pricing,
  ) {
    const draft = new Draft(league);
    this.draft = draft;
    this.teams = draft.teams;
    this.rounds = draft.rounds;
    this.shape = this.format = league.format;
    this.sides = new Sides(draft);
    this.traded = this.sides.maskOf([]);

    const distances = Float64Array.from(league.distances.flat());
    const hard = weighed(league, true);
    const soft = weighed(league, false);
    this.travel = new Travel(draft, distances.map(soft.onGrid));
    const musts = gaugesFor(hard.rules, league.format, draft, this.sides);
    const wishes = gaugesFor(soft.rules, league.format === "single" ? "single" : "double", draft, this.sides);
    this.streaks = musts.streaks;
    this.gauges = [...musts.others, ...(soft.rules.length > 0 ? [wishes.streaks] : []), ...wishes.others];
    this.returnGames = musts.others.find((gauge) => gauge instanceof ReturnGames);
    this.hardGauges = musts.others.length;
    this.tallies = this.gauges.map(({ tallies }) => tallies);
  }

  opponent(team: number, round: number): number {
    return this.draft.fixture(team, round) >> 1;
  }

  atHome(team: number, round: number): boolean {
    return (this.draft.fixture(team, round) & 1) === 1;
  }

  roundOf(host: number, guest: number): number {
    return this.draft.roundOf(host, (guest << 1) | 1);
  }

  place(round: number, host: number, guest: number): void {
    this.pricing.charge(1);
    this.draft.assign(host, round, (guest << 1) | 1);
  }

  /** Whether one streak would rule a candidate out. A move then does well to look for one before it places games. */
  isStrict(): boolean {
    // In these formats a move also changes the other half, which is not foreseen.
    if (this.shape === "mirrored" || this.shape === "phased") return false;
    return this.pricing.cost(this.travel.floor, this.streaks.leastPenalty) > this.pricing.limit;
  }

  /** Notes, once for each round, a fixture that a team is about to get. `foreseesStreak` must follow. */
  foresee(team: number, round: number, fixture: number): void {
    const { draft } = this;
    if (team === draft.real) return;
    const flips = draft.sideOf[draft.fixture(team, round)] ^ draft.sideOf[fixture];
    this.sides.flip(team, round, flips);
  }

  /** Whether the fixtures foreseen add a streak. It forgets them. */
  foreseesStreak(): boolean {
    const { tallies } = this.streaks;
    this.pricing.charge(6);
    this.streaks.update();
    const adds = tallies.candidate > tallies.current;
    tallies.discard();
    this.sides.discard();
    return adds;
  }

  /** Whether two teams add a streak by trading their games in the first `count` of `rounds`, or in all `but` those. */
  tradeAddsStreak(one: number, other: number, rounds: Int32Array, count: number, but: boolean): boolean {
    const { sides, traded, draft } = this;
    if (one === draft.real || other === draft.real) return false;
    for (let word = 0; word < traded.length; word++) traded[word] = but ? -1 : 0;
    for (let index = 0; index < count; index++) traded[rounds[index] >> 5] ^= 1 << rounds[index];
    sides.take(one, other, traded);
    sides.take(other, one, traded);
    return this.foreseesStreak();
  }

  /** No part of a score is below 0, so the parts that are known at each step are a lower bound. */
  price(maxNewStreaks = NO_LIMIT): boolean {
    const { candidate, travel, pricing, gauges, tallies } = this;
    const streaks = this.streaks.tallies;
    pricing.charge(6 + 2 * this.draft.changes);
    this.sides.update();
    this.streaks.update();
    if (maxNewStreaks < NO_LIMIT && streaks.candidate - streaks.current > maxNewStreaks) return this.giveUp();
    let violations = streaks.candidate;
    let objective = Math.max(travel.floor, travel.current - travel.mostSaved * this.draft.changes);
    if (pricing.cost(objective, violations) > pricing.limit) return this.giveUp();

    travel.update();
    objective = travel.candidate;
    for (let index = 0; index < gauges.length; index++) {
      if (pricing.cost(objective, violations) > pricing.limit) return this.giveUp();
      this.updated++;
      pricing.charge(2 * this.draft.changes);
      gauges[index].update();
      if (index < this.hardGauges) violations += tallies[index].candidate;
      else objective += tallies[index].candidate;
    }
    candidate.objective = objective;
    candidate.violations = violations;
    return true;
  }

  commit(): void {
    this.draft.commit();
    this.sides.commit();
    this.travel.commit();
    this.streaks.tallies.commit();
    while (this.updated > 0) this.tallies[--this.updated].commit();
    this.current.objective = this.candidate.objective;
    this.current.violations = this.candidate.violations;
    this.shape = this.returnGames?.breaksFormat() ? "double" : this.format;
  }

  discard(): void {
    this.draft.discard();
    this.sides.discard();
    this.travel.discard();
    this.streaks.tallies.discard();
    while (this.updated > 0) this.tallies[--this.updated].discard();
  }

  /** One great move. As every sum is exact, the way there leaves no trace. */
  load(schedule: Schedule): void {
    const { pricing } = this;
    const { limit } = pricing;
    this.discard();
    this.draft.assignAll(schedule);
    pricing.limit = Infinity;
    this.price();
    pricing.limit = limit;
    this.commit();
  }

  snapshot(): Schedule {
    return this.draft.snapshot();
  }

  describe(): Change {
    return this.draft.describe();
  }

  private giveUp(): false {
    this.discard();
    return false;
  }
}
