import { Pricing, Random } from "@homestand/core";
import { applyChange } from "@homestand/league/internal";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { check, circleStart, gamesOf, heuristics, randomStart, travelProblem } from "../src/index.js";
import { firstSchedule } from "../src/ruled/first-schedule.js";
import { RuledTimetable } from "../src/ruled/ruled-timetable.js";
import { built, FORMATS, KINDS, randomLeague, seeds } from "./ruled-leagues.js";

function open(league, seed, start = firstSchedule(league, new Random(seed))) {
  const pricing = new Pricing();
  const workspace = new RuledTimetable(league, pricing);
  workspace.load(start);
  const random = new Random(seed);
  const moves = heuristics.map((move) => move.create(move.options.parse({}), { workspace, random, pricing }));
  return { pricing, workspace, random, propose: () => moves[random.below(moves.length)].propose() };
}

function recount(league, schedule) {
  const { objective, infeasibility } = check(league, gamesOf(schedule));
  return { objective, violations: infeasibility };
}

/** Keeps about half of the moves, and drops the rest. */
function wander({ workspace, random, propose }, steps) {
  for (let step = 0; step < steps; step++) {
    if (!propose()) continue;
    if (random.below(2)) workspace.commit();
    else workspace.discard();
  }
  return workspace.snapshot();
}

const formatFaults = (league, schedule) => recount({ ...league, rules: [] }, schedule).violations;
const forAll = (numRuns, property, sizes = fc.integer({ min: 3, max: 10 })) =>
  fc.assert(fc.property(sizes, seeds, property), { seed: 7, numRuns });

function expectRecounts(league, seed, start?) {
  const search = open(league, seed, start);
  for (const steps of [0, 3, 60]) {
    const schedule = wander(search, steps);
    expect(search.workspace.current).toEqual(recount(league, schedule));
  }
}

describe.each(FORMATS)("a %s round robin", (format) => {
  test.each(KINDS)("keeps %s equal to a recount", (kind) =>
    forAll(12, (teams, seed) => expectRecounts(randomLeague(teams, format, [kind, kind, kind], seed), seed)),
  );

  test.each([15, 16, 17, 18, 31, 32, 33, 34, 35])(
    "keeps all rules equal to a recount for %i teams",
    (teams) => expectRecounts(randomLeague(teams, format, [...KINDS, "CA3"], teams), teams),
  );

  test("stays in its format, from every start", () =>
    forAll(20, (teams, seed) => {
      const league = randomLeague(teams, format, [], seed);
      for (const start of [undefined, built(randomStart(league), seed), built(circleStart(league), seed)])
        expect(formatFaults(league, wander(open(league, seed, start), 200))).toBe(0);
    }));

  test("describes a candidate, and forgets it when it is dropped", () =>
    forAll(20, (teams, seed) => {
      const league = randomLeague(teams, format, KINDS, seed);
      const search = open(league, seed);
      const { workspace } = search;
      const before = wander(search, 20);
      while (!search.propose());
      expect(workspace.snapshot()).toEqual(before);
      expect(workspace.candidate).toEqual(recount(league, applyChange(before, workspace.describe())));
      workspace.discard();
      workspace.price();
      expect(workspace.describe()).toEqual([]);
      expect(workspace.candidate).toEqual(recount(league, before));
    }));

  test("goes on from a loaded schedule as if it had never stopped, whatever the fractions", () =>
    forAll(20, (teams, seed) => {
      const league = randomLeague(teams, format, KINDS, seed);
      league.distances = league.distances.map((row) => row.map(Math.sqrt));
      for (const rule of league.rules) rule.penalty /= 7;
      const search = open(league, seed);
      const resumed = open(league, seed, wander(search, 300));
      resumed.random.restore(search.random.save());
      expect(wander(resumed, 100)).toEqual(wander(search, 100));
      expect(resumed.workspace.current).toEqual(search.workspace.current);
    }));

  test("runs the same with and without early rejection", () =>
    forAll(20, (teams, seed) => {
      // With few rules the search is feasible, and moves can give up before they place a game.
      const league = randomLeague(teams, format, seed % 3 ? [] : KINDS, seed);
      const [early, late] = [true, false].map((rejectsEarly) => {
        const { pricing, workspace, propose } = open(league, seed);
        Object.assign(pricing, seed % 2 ? { weight: 30 } : { factor: 100 });
        const costOf = ({ objective, violations }) => pricing.cost(objective, violations);
        for (let step = 0; step < 500; step++) {
          const limit = costOf(workspace.current) + 40;
          if (rejectsEarly) pricing.limit = limit;
          if (!propose()) continue;
          if (costOf(workspace.candidate) <= limit) workspace.commit();
          else workspace.discard();
        }
        return workspace.snapshot();
      });
      expect(early).toEqual(late);
    }));

  test.each([2, 3, 5])("starts feasible with a streak limit of %i", (maxStreak) => {
    for (const teams of [3, 5, 6, 7, 8, 9, 10, 11, 12, 20, 21]) {
      for (const minGap of [1, teams - 2]) {
        const league = randomLeague(teams, format, [], 1, { maxStreak, minGap });
        const start = firstSchedule(league, new Random(1));
        expect(recount(league, start).violations, `${teams} teams, gap ${minGap}`).toBe(0);
      }
    }
  });
});

test.each(["mirrored", "phased"])("counts how far a schedule is from being %s", (format) =>
  forAll(20, (teams, seed) => {
    const start = wander(open(randomLeague(teams, "double", [], seed), seed), 40);
    expectRecounts(randomLeague(teams, format, KINDS, seed), seed, start);
  }),
);

test("a league without distances takes its scale from its soft rules", () => {
  const league = randomLeague(6, "double", [], 1);
  league.distances = league.distances.map((row) => row.map(() => 0));
  expect(travelProblem(league).scale).toBe(1);
  league.rules.push({ kind: "SE1", teams: [0, 1], min: 3, hard: false, penalty: 50 });
  expect(travelProblem(league).scale).toBe(200);
});
