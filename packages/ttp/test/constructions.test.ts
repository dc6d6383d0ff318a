import { Random } from "@homestand/core";
import { describe, expect, test } from "vitest";
import { Completions } from "../src/beam/completions.js";
import { packLink } from "../src/beam/kernel/link.js";
import { Shortlist } from "../src/beam/shortlist.js";
import { Trail } from "../src/beam/trail.js";
import { beamSearch, gamesOf, randomSeason, suitsBeamSearch, travelProblem } from "../src/index.js";
import { build, planeLeague, unevenLeague, verdictOf } from "./leagues.js";

const overBound = (league, schedule) =>
  verdictOf(league, schedule).distance / travelProblem(league).lowerBound();

describe("beam search", () => {
  test.each([
    [8, {}, 1.08],
    [14, {}, 1.1],
    [10, { maxStreak: 4 }, 1.15],
    [10, { maxStreak: 2 }, 1.15],
    [10, { minGap: 0 }, 1.1],
    [22, {}, 1.25],
    [32, {}, 1.3],
  ])("builds a feasible season of %i teams %j near the bound", (teams, options, most) => {
    const league = planeLeague(teams, 3, options);
    const schedule = build(beamSearch(league, { width: teams > 20 ? 400 : 2000 }), { iterations: 1e7 });
    expect(verdictOf(league, schedule).feasible).toBe(true);
    expect(overBound(league, schedule)).toBeLessThan(most);
  });

  test("finds the same optimum at any temperature when it is wide enough to be exhaustive", () => {
    const league = unevenLeague(4, 5);
    const travel = [0.1, 0.3, 2].map(
      (temperature) =>
        verdictOf(league, build(beamSearch(league, { temperature, width: 5000 }), { iterations: 1e7 }))
          .distance,
    );
    expect(new Set(travel).size).toBe(1);
  });

  test("rebuilds only what it is not told to keep", () => {
    const league = unevenLeague(10, 2);
    const current = build(beamSearch(league), { iterations: 2e5 });
    const rebuilt = build(beamSearch(league, { keep: 0.5 }), { seed: 9, current, iterations: 1e6 });
    expect(rebuilt.map((row) => row.slice(0, 9))).toEqual(current.map((row) => row.slice(0, 9)));
    expect(verdictOf(league, rebuilt).distance).toBeLessThanOrEqual(verdictOf(league, current).distance);
  });

  test("builds a single round robin whose hosts are fixed", () => {
    const free = planeLeague(14, 1, { format: "single" });
    const start = travelProblem(free).initial(new Random(1));
    const rounds = [...start[0].keys()];
    const fixed = gamesOf(start).map(({ home, away }) => ({
      ...{ kind: "CA2", teams: [home], opponents: [away], side: "home", rounds, perOpponent: false },
      ...{ min: 1, max: 1, hard: true, penalty: 1 },
    }));
    const league = { ...free, rules: [...free.rules, ...fixed] };
    const { feasible, distance } = verdictOf(league, build(beamSearch(league), { iterations: 3e5 }));
    expect(feasible).toBe(true);
    expect(distance / verdictOf(league, start).distance).toBeLessThan(0.65);
    expect(suitsBeamSearch({ ...league, rules: league.rules.slice(0, -1) })).toBe(false);
  });

  test("allocates no more than its memory", () => {
    const memory = 24 * 2 ** 20;
    const steps = beamSearch(planeLeague(16, 1), { memory }).build({
      random: new Random(1),
      iterationsLeft: () => Infinity,
    });
    const before = process.memoryUsage().external;
    for (let work = 0; work < 1.2e6; ) work += steps.next().value;
    expect(process.memoryUsage().external - before).toBeLessThan(memory);
  });

  test("builds nothing for a league that it does not suit, or without the memory for its tables", () => {
    expect(build(beamSearch(planeLeague(34, 1)))).toBeUndefined();
    expect(build(beamSearch(planeLeague(8, 1, { format: "mirrored" })))).toBeUndefined();
    expect(build(beamSearch(planeLeague(24, 1), { memory: 1000 }))).toBeUndefined();
  });

  test("counts every way to finish, when all are equally long", () => {
    const league = { ...planeLeague(4, 1), distances: Array(4).fill(Array(4).fill(0)) };
    const completions = new Completions(league, 0, { temperature: 1, split: false });
    Array.from(completions.fill());
    // After one home game: 3 hosts in any order, in the 10 patterns of 3 away and 2 home games.
    expect(completions.fromHome(0b111, 2, 1)).toBeCloseTo(6 * 10);
  });

  test("a shortlist keeps the lowest ranks, in their order of arrival", () => {
    const ranks = new Random(1).permutation(1000);
    const shortlist = new Shortlist(new Int32Array(200), new Int32Array(200));
    shortlist.open(50, 4096, 1e6);
    for (const [link, rank] of ranks.entries()) {
      if (shortlist.length === 200) shortlist.trim();
      if (rank >= shortlist.cutOff) continue;
      shortlist.links[shortlist.length] = link;
      shortlist.ranks[shortlist.length] = rank;
      shortlist.grow(shortlist.length + 1);
    }
    shortlist.close();
    expect([...shortlist.ranks.subarray(0, shortlist.length)]).toEqual(ranks.filter((rank) => rank < 50));
  });

  test("a sweep of the trail frees room and keeps every line", () => {
    const random = new Random(1);
    const trail = new Trail(new Int32Array(1000), 20);
    for (let layer = 0; layer < 40; layer++) {
      for (let state = 0; state < 20; state++)
        trail.links[trail.end + state] = packLink(layer && random.below(20), random.below(64));
      trail.addLayer(20);
    }
    const lines = () => Array.from({ length: 20 }, (_, state) => trail.stepsTo(state));
    const before = lines();
    Array.from(trail.sweep());
    expect(lines()).toEqual(before);
    expect(trail.room).toBeGreaterThan(600);
  });
});

test("a random season has the short repair chains that the circle method lacks", () => {
  const league = planeLeague(12, 1);
  const shortChains = (schedule) => {
    const opponent = (team, round) => Math.abs(schedule[team][round]) - 1;
    const pairs = [...Array(11).keys()].flatMap((one) => [...Array(one).keys()].map((other) => [one, other]));
    return pairs.filter(([one, other]) => {
      let length = 2;
      for (
        let team = opponent(opponent(0, one), other);
        team !== 0;
        team = opponent(opponent(team, one), other)
      )
        length += 2;
      return length < 12;
    }).length;
  };
  expect(shortChains(travelProblem(league).initial(new Random(1)))).toBe(0);
  expect(shortChains(build(randomSeason(league)))).toBeGreaterThan(15);
});
