import { Random } from "@homestand/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bandedCircle, clusteredCircle } from "../src/constructions/circle-designs.js";
import { seatedIn } from "../src/constructions/seating.js";
import { tripleDesign } from "../src/constructions/triple-designs.js";
import { createLeague, tourCircle, travelProblem, tripleBlocks } from "../src/index.js";
import { build, planeLeague, unevenLeague, verdictOf } from "./leagues.js";

const evenSizes = (from, to) => Array.from({ length: (to - from) / 2 + 1 }, (_, index) => from + 2 * index);
const travelOf = (league, construction, iterations) => {
  const { feasible, distance } = verdictOf(league, build(construction, { iterations }));
  expect(feasible).toBe(true);
  return distance;
};

function anyPattern(design, seed) {
  const random = new Random(seed);
  const pattern = design.pattern(design.choices.map((values) => random.below(values)));
  return seatedIn(pattern, random.permutation(pattern.length));
}

describe("a design's patterns", () => {
  test.each([bandedCircle, clusteredCircle])("are round robins in their format: %o", (circle) => {
    const cases = [
      fc.integer({ min: 2, max: 13 }),
      fc.nat(),
      fc.constantFrom("shifted", "carried", "mended"),
      fc.nat(),
    ];
    fc.assert(
      fc.property(...cases, (pairs, limit, turn, seed) => {
        const teams = 2 * pairs;
        const format = turn === "shifted" ? "phased" : "mirrored";
        const league = planeLeague(teams, 1, { format, maxStreak: null, minGap: 0 });
        const pattern = anyPattern(circle(teams, 2 + (limit % (teams - 2)), turn), seed);
        expect(verdictOf(league, pattern).violations).toEqual([]);
      }),
      { numRuns: 60 },
    );
  });

  test("of triples are all feasible", () => {
    const sizes = evenSizes(10, 42).filter((teams) => teams % 6 !== 2);
    fc.assert(
      fc.property(fc.constantFrom(...sizes), fc.nat(), (teams, seed) => {
        expect(verdictOf(planeLeague(teams, 1), anyPattern(tripleDesign(teams), seed)).violations).toEqual(
          [],
        );
      }),
      { numRuns: 30 },
    );
  });

  test("of a carried banded circle start out feasible, under any streak limit", () => {
    for (const teams of evenSizes(6, 26)) {
      for (const maxStreak of [2, 3, 4, 5, teams - 1]) {
        const league = planeLeague(teams, 1, { format: "mirrored", maxStreak });
        const pattern = bandedCircle(teams, maxStreak, "carried").pattern([0, 0, 0, 0, 0]);
        expect(verdictOf(league, pattern).violations, `${teams} teams, ${maxStreak}`).toEqual([]);
      }
    }
  });

  test("with no streak limit can make the fewest trips there are", () => {
    for (const teams of [6, 12, 20]) {
      const distances = Array.from({ length: teams }, (_, from) =>
        Array.from({ length: teams }, (_, to) => +(from !== to)),
      );
      const league = createLeague({ distances, maxStreak: null });
      // This is the optimum, after Urrutia and Ribeiro.
      expect(travelOf(league, tourCircle(league), 1e5)).toBe(teams * teams + teams / 2 - 1);
    }
  });
});

describe("the tour circle", () => {
  test("is feasible at every even size, with no budget at all", () => {
    for (const teams of evenSizes(6, 44)) {
      const league = planeLeague(teams, teams);
      travelOf(league, tourCircle(league), 0);
    }
  });

  test("comes near the bound in a large league", () => {
    const league = planeLeague(40, 1);
    expect(travelOf(league, tourCircle(league), 1e6) / travelProblem(league).lowerBound()).toBeLessThan(1.15);
  });

  test.each([24, 26])("costs little more for a mirrored season of %i teams than for a free one", (teams) => {
    const [mirrored, free] = ["mirrored", "double"]
      .map((format) => planeLeague(teams, 1, { format }))
      .map((league) => travelOf(league, tourCircle(league), 6e5));
    expect(mirrored / free).toBeLessThan(1.04);
  });

  test.each([2, 4, 7, null])("keeps to a streak limit of %s, with any distances", (maxStreak) => {
    for (const teams of [19, 20]) {
      const league = unevenLeague(teams, 1, { maxStreak });
      travelOf(league, tourCircle(league), 1e5);
    }
  });
});

describe("triple blocks", () => {
  test("beat the circle method where there is one team to spare", () => {
    const league = planeLeague(28, 1);
    expect(travelOf(league, tripleBlocks(league), 3e5)).toBeLessThan(
      travelOf(league, tourCircle(league), 3e5),
    );
  });

  test("are not offered for a league of another shape", () => {
    const others = [
      [20, {}],
      [22, { format: "mirrored" }],
      [22, { maxStreak: 2 }],
      [22, { minGap: 4 }],
    ];
    for (const [teams, options] of others)
      expect(tripleBlocks(planeLeague(teams, 1, options))).toBeUndefined();
  });
});

test.each([tourCircle, tripleBlocks])("fixed games add little travel: %o", (construction) => {
  const free = planeLeague(28, 1);
  const fixed = [
    [0, 1, 4],
    [2, 3, 30],
    [4, 5, 17],
    [6, 7, 45],
  ].map(([host, guest, round]) => ({
    kind: "GA1",
    games: [[host, guest]],
    rounds: [round],
    min: 1,
    max: 1,
    hard: true,
    penalty: 1,
  }));
  const league = { ...free, rules: [...free.rules, ...fixed] };
  expect(travelOf(league, construction(league), 2e6) / travelOf(free, construction(free), 3e5)).toBeLessThan(
    1.05,
  );
});
