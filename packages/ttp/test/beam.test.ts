import { Random } from "@homestand/core";
import { createLeague, gamesOf } from "@homestand/league";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { Beam } from "../src/beam/beam.js";
import { Completions } from "../src/beam/completions.js";
import { Shortlist } from "../src/beam/shortlist.js";
import { roomIn, roundsTo, sweep } from "../src/beam/trail.js";
import { beamSearch, suitsBeamSearch, travelProblem } from "../src/index.js";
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
    const schedule = build(beamSearch(league, { width: teams > 20 ? 150 : 2000 }), { iterations: 1e7 });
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

  test("backs out of a dead end", () => {
    const league = planeLeague(12, 1);
    const advance = vi.spyOn(Beam.prototype, "advance");
    onTestFinished(() => advance.mockRestore());
    const seasons = Array.from({ length: 30 }, (_, seed) =>
      build(beamSearch(league, { width: 16 }), { seed }),
    );
    expect(new Set(advance.mock.contexts).size).toBeGreaterThan(seasons.length);
    for (const season of seasons) expect(verdictOf(league, season).feasible).toBe(true);
  });

  test("builds nothing on kept rounds that break the streak limit", () => {
    const current = build(beamSearch(planeLeague(10, 1, { maxStreak: 4 }), { width: 100 }));
    expect(
      build(beamSearch(planeLeague(10, 1, { maxStreak: 2 }), { keep: 0.5 }), { current }),
    ).toBeUndefined();
  });

  test.each([
    [20, () => 1],
    [24, (from, to) => (Math.floor(from / 3) === Math.floor(to / 3) ? 1 : 100)],
  ])("keeps to its budget on %i teams whose distances tie or come in odd clusters", (teams, distance) => {
    const places = [...Array(teams).keys()];
    const league = createLeague({
      distances: places.map((from) => places.map((to) => (from === to ? 0 : distance(from, to)))),
    });
    let left = 3e6;
    const steps = beamSearch(league).build({ random: new Random(1), iterationsLeft: () => left });
    let step = steps.next();
    for (; !step.done && left > -6e5; step = steps.next()) left -= step.value;
    expect(step.done && verdictOf(league, step.value).feasible).toBe(true);
  });

  test("a shortlist keeps the lowest ranks, in their order of arrival", () => {
    const ranks = new Random(1).permutation(1000);
    const list = { links: new Int32Array(75), ranks: new Int32Array(75), linkSize: 1 };
    const shortlist = new Shortlist(list);
    shortlist.open(50, 2000);
    for (const [link, rank] of ranks.entries()) {
      if (rank >= list.cutOff) continue;
      list.links[list.listed] = link;
      list.ranks[list.listed++] = rank;
      shortlist.update();
    }
    expect(shortlist.trim()).toBe(0);
    const kept = [...list.links.subarray(0, list.listed)].map((link) => ranks[link]);
    expect(kept).toEqual(ranks.filter((rank) => rank < 50));
  });

  test("a sweep of the trail frees room and keeps every line", () => {
    const random = new Random(1);
    const parentIn = (layer) => (layer < 0 ? 0 : 1 + 20 * layer + random.below(20));
    const links = Array.from({ length: 800 }, (_, link) => [parentIn(Math.floor(link / 20) - 1), link]);
    const layer = {
      ...{ trail: Int32Array.from([-1, 0, ...links.flat()]), trailLength: 801, places: new Int32Array(801) },
      ...{ teams: 0, linkSize: 2, lineSize: 2 },
      lines: Int32Array.from({ length: 40 }, () => parentIn(39)),
    };
    const lines = () =>
      Array.from({ length: 20 }, (_, line) => roundsTo(layer, 2 * line).flatMap((round) => [...round]));
    const before = lines();
    sweep(layer, 20);
    expect(before[0]).toHaveLength(40);
    expect(lines()).toEqual(before);
    expect(roomIn(layer)).toBeGreaterThan(600);
  });
});
