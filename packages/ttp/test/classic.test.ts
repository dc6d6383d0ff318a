import { Pricing, Random } from "@homestand/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { lowestBit, popCount } from "../src/bits.js";
import { ClassicTimetable } from "../src/classic/classic-timetable.js";
import { gamesOf, heuristics, isClassic, randomSeason, scheduleOf, travelProblem } from "../src/index.js";
import { build, DISTANCE_KINDS, unevenLeague, verdictOf } from "./leagues.js";

const settings = fc.record({
  seed: fc.nat(),
  kind: fc.constantFrom(...DISTANCE_KINDS),
  maxStreak: fc.constantFrom(3, 3, 2, 4, 5, 9, 16, null),
  minGap: fc.constantFrom(1, 1, 0, 3),
  scrambled: fc.boolean(),
});

function open(teams, { seed, scrambled, ...options }) {
  const league = unevenLeague(teams, seed, options);
  const problem = travelProblem(league);
  const pricing = new Pricing();
  const random = new Random(seed);
  const workspace = problem.open(pricing);
  workspace.load(scrambled ? build(randomSeason(league), { seed }) : problem.initial(random));
  const moves = heuristics.map((move) => move.create({}, { workspace, random, pricing }));
  return { league, problem, pricing, random, workspace, moves };
}

describe.each([4, 6, 14, 16, 18, 30, 32, 34])("with %i teams", (teams) => {
  const forAll = (property) =>
    fc.assert(
      fc.property(settings, (given) => property(open(teams, given))),
      { seed: teams, numRuns: teams > 18 ? 5 : 12 },
    );

  test("every move keeps a double round robin, at the cost of a recount", () =>
    forAll(({ league, problem, workspace, moves }) => {
      expect(workspace).toBeInstanceOf(ClassicTimetable);
      for (const move of [...moves, ...moves]) {
        const before = workspace.snapshot();
        while (!move.propose());
        const described = problem.apply(before, workspace.describe());
        workspace.commit();
        const after = workspace.snapshot();
        expect(described).toEqual(after);
        expect(scheduleOf(league, gamesOf(after))).toEqual(after);
        const { distance, infeasibility } = verdictOf(league, after);
        expect(workspace.current.violations).toBe(infeasibility);
        expect(workspace.current.objective / distance).toBeCloseTo(1, 12);
      }
    }));

  test("the running cost never drifts, and rejected moves leave no trace", () =>
    forAll(({ problem, pricing, random, workspace, moves }) => {
      for (let step = 0; step < 1500; step++) {
        pricing.limit = random.below(3) === 0 ? workspace.current.objective : Infinity;
        if (!moves[step % moves.length].propose()) continue;
        if (random.below(2) === 0) workspace.commit();
        else workspace.discard();
      }
      const fresh = problem.open(new Pricing());
      fresh.load(workspace.snapshot());
      expect(workspace.current).toEqual(fresh.current);
      const parts = "fixtures roundsOf crowding draftRounds masks streaks venues trial legs".split(" ");
      for (const part of parts) expect(workspace.board[part]).toEqual(fresh.board[part]);
    }));

  test("a move never gives up on a candidate that costs exactly the limit", () =>
    forAll(({ pricing, random, workspace, moves }) => {
      let priced = 0;
      for (let step = 0; step < 700; step++) {
        const move = moves[step % moves.length];
        Object.assign(
          pricing,
          { limit: Infinity },
          step % 2 ? { factor: 10, weight: 0 } : { factor: 0, weight: 500 },
        );
        const dice = random.save();
        if (!move.propose()) continue;
        const candidate = { ...workspace.candidate };
        workspace.discard();
        random.restore(dice);
        pricing.limit = pricing.cost(candidate.objective, candidate.violations);
        if (move.propose() && workspace.candidate.objective === candidate.objective) priced++;
        else expect.fail(`${heuristics[step % moves.length].name} gave up in step ${step}`);
        if (candidate.violations <= workspace.current.violations + 1) workspace.commit();
        else workspace.discard();
      }
      expect(priced).toBeGreaterThan(300);
    }));
});

test("the first schedule is feasible at every even size", () => {
  for (const teams of [...Array.from({ length: 19 }, (_, index) => 4 + 2 * index), 160]) {
    const league = unevenLeague(teams, 1);
    expect(
      verdictOf(league, travelProblem(league).initial(new Random(teams))).feasible,
      `${teams} teams`,
    ).toBe(true);
  }
});

test("only an even double round robin with one streak limit and one gap is classic", () => {
  const rule = { kind: "CA1", teams: [0], side: "home", rounds: [0], min: 0, max: 0, hard: true, penalty: 1 };
  expect(isClassic(unevenLeague(6, 1))).toBe(true);
  expect(isClassic(unevenLeague(6, 1, { maxStreak: null, minGap: 0 }))).toBe(true);
  expect(isClassic(unevenLeague(7, 1))).toBe(false);
  expect(isClassic(unevenLeague(6, 1, { format: "mirrored" }))).toBe(false);
  expect(isClassic(unevenLeague(6, 1, { rules: [rule] }))).toBe(false);
});

test("the bit tricks agree with the digits", () => {
  fc.assert(
    fc.property(fc.integer().filter(Boolean), (bits) => {
      const digits = [...(bits >>> 0).toString(2)].reverse();
      expect(popCount(bits)).toBe(digits.filter((digit) => digit === "1").length);
      expect(lowestBit(bits)).toBe(digits.indexOf("1"));
    }),
  );
});
