import { type ConstructionContext, Pricing, type Workspace } from "@homestand/core";
import { power } from "@homestand/core/internal";
import type { League, Schedule } from "@homestand/league";
import { isLimit } from "@homestand/league/internal";
import { meanDistance } from "../distances.js";
import { travelProblem } from "../problem.js";
import { fitted } from "../ruled/first-schedule.js";
import type { Design } from "./design.js";
import { FixedGames, fixesGames } from "./fixed-games.js";
import { READS_PER_ITERATION, Seating, seatedIn } from "./seating.js";
import { shortenTour } from "./tour.js";

/** What a broken rule weighs when seasons are compared, in mean distances: about what mending it will cost. */
const MENDING_COST = 3;
/** The same for a fixed game, for each team in the league. Only moving a whole season mends one. */
const RESEATING_COST = 3;
const MOST_TRIES = 2000;
const TRIES_PER_CHOICE = 6;
const COOLING_STEPS = 24;
/** The iterations between two yields. */
const SLICE = 1e4;

type Work<Result> = Generator<number, Result, void>;
/** A season: a design, the choices made in it, and the team in each seat. */
type Layout = { design: Design; chosen: number[]; seated: number[] };
type Priced = Layout & { cost: number };

const cheaper = (one: Priced, other: Priced): Priced => (other.cost < one.cost ? other : one);

/**
 * The best season that it finds among the designs' patterns before the stage's budget is spent. The designs that lead
 * get the most tries. Half of those start from a new tour, and half from the design's best season so far.
 */
export function* searchDesigns(
  league: League,
  designs: Design[],
  context: ConstructionContext<Schedule>,
): Work<Schedule> {
  const { random, iterationsLeft } = context;
  const search = new DesignSearch(league, context);
  const bests: Priced[] = [];
  for (const design of designs) {
    if (bests.length > 0 && iterationsLeft() === 0) break;
    bests.push(yield* search.alongTour(design));
  }
  // A short budget goes to the design that starts best.
  bests.sort((a, b) => a.cost - b.cost);
  for (const [rank, start] of bests.entries())
    if (iterationsLeft() > 0) bests[rank] = yield* search.improve(start);
  for (let tries = 0; iterationsLeft() > 0 && tries < MOST_TRIES; tries++) {
    bests.sort((a, b) => a.cost - b.cost);
    const rank = Math.floor(bests.length * power(random.next(), 3));
    const start = random.below(2) === 0 ? yield* search.alongTour(bests[rank].design) : bests[rank];
    bests[rank] = cheaper(bests[rank], yield* search.improve(start));
  }
  const best = bests.reduce(cheaper);
  return seatedIn(search.patternOf(best), best.seated);
}

class DesignSearch {
  private readonly teams: number;
  private readonly scale: number;
  /** The mean of there and back, which makes them symmetric. */
  private readonly distances: Float64Array;
  private readonly mostCentral: number[];
  private readonly pricing = new Pricing();
  private readonly timetable: Workspace<Schedule>;
  private readonly missPrice: number;

  constructor(
    private readonly league: League,
    private readonly context: ConstructionContext<Schedule>,
  ) {
    const { distances, rules } = league;
    this.teams = distances.length;
    this.scale = meanDistance(league) || 1;
    this.distances = Float64Array.from(
      distances.flatMap((row, from) => row.map((there, to) => (there + distances[to][from]) / 2)),
    );
    const remoteness = distances.map((row) => row.reduce((sum, distance) => sum + distance, 0));
    this.mostCentral = [...remoteness.keys()].sort((a, b) => remoteness[a] - remoteness[b]);
    this.missPrice = RESEATING_COST * this.teams * this.scale;
    // Where designs and seatings heed every rule, there is no need for a season that breaks one.
    const heedsAll = rules.every((rule) => isLimit(rule, league) || fixesGames(rule));
    this.pricing.weight = this.scale * (heedsAll ? this.teams * this.teams : MENDING_COST);
    this.timetable = travelProblem(league).open(this.pricing);
  }

  patternOf({ design, chosen }: Layout): Schedule {
    return fitted(this.league, design.pattern(chosen));
  }

  /** The teams along a short tour. In an even league the last seat is off the tour, and goes to a central team. */
  *alongTour(design: Design): Work<Priced> {
    const { teams, distances } = this;
    const { random } = this.context;
    const central = teams % 2 === 0 ? [this.mostCentral[Math.floor(teams * power(random.next(), 3))]] : [];
    const tour = random.permutation(teams).filter((team) => !central.includes(team));
    for (const pairs of shortenTour(tour, (from, to) => distances[from * teams + to]))
      yield (20 * pairs) / READS_PER_ITERATION;
    const turn = random.below(tour.length);
    const seated = [...tour.slice(turn), ...tour.slice(0, turn), ...central];
    return yield* this.choose({ design, chosen: design.choices.map(() => 0), seated });
  }

  /** Anneals the seating, and then makes the design's choices to suit it. */
  *improve(start: Priced): Work<Priced> {
    const { league, teams, scale } = this;
    const { random, iterationsLeft } = this.context;
    const pattern = this.patternOf(start);
    const seating = new Seating(pattern, this.distances, new FixedGames(league, pattern), start.seated);
    // Fixed games tie the seats together, so it takes more heat and more time to sort them.
    const [heat, length] = league.rules.some(fixesGames) ? [3, 8] : [1, 2];
    const hottest = heat * scale * power(10 / heat, random.next());
    const coldest = (heat * scale) / 20;
    const perStep = (length * power(teams, 3)) / COOLING_STEPS;
    for (let step = 1; step <= COOLING_STEPS; step++) {
      const progress = step / COOLING_STEPS;
      const temperature = hottest * power(coldest / hottest, progress);
      // They come cheap at first, so that each can find the place where it adds the least travel.
      const missPrice = this.missPrice * power(0.1, 1 - progress * progress);
      const work = Math.min(perStep, iterationsLeft() / (COOLING_STEPS - step + 1));
      for (let left = work; left > 0; left -= SLICE) {
        const slice = Math.min(left, SLICE);
        seating.anneal(slice, temperature, missPrice, start.design.cluster, random);
        yield slice;
      }
    }
    return cheaper(start, yield* this.choose({ ...start, seated: [...seating.seated] }));
  }

  /** Changes one or two of the design's choices at a time, and keeps what costs no more. */
  private *choose(layout: Layout): Work<Priced> {
    const { random, iterationsLeft } = this.context;
    const { choices } = layout.design;
    let best = yield* this.price(layout);
    for (let left = TRIES_PER_CHOICE * choices.length; left > 0 && iterationsLeft() > 0; left--) {
      const chosen = [...best.chosen];
      for (const choice of [random.below(choices.length), random.below(choices.length)])
        chosen[choice] = random.below(choices[choice]);
      best = cheaper(yield* this.price({ ...best, chosen }), best);
    }
    return best;
  }

  private *price(layout: Layout): Work<Priced> {
    const { timetable, teams } = this;
    const schedule = seatedIn(this.patternOf(layout), layout.seated);
    timetable.load(schedule);
    const missed = new FixedGames(this.league, schedule).missed(Int32Array.from(schedule.keys()));
    yield teams * teams;
    const { objective, violations } = timetable.current;
    return { ...layout, cost: this.pricing.cost(objective, violations) + this.missPrice * missed };
  }
}
