import { Pricing, Random } from "@homestand/core";
import { describe, expect, test } from "vitest";
import {
  check,
  createLeague,
  gamesOf,
  mendRule,
  pushGame,
  randomStart,
  swapMatchShort,
} from "../src/index.js";
import { RuledTimetable } from "../src/ruled/ruled-timetable.js";
import { built, FORMATS, KINDS, randomLeague } from "./ruled-leagues.js";

function open(league, seed = 1) {
  const pricing = Object.assign(new Pricing(), { weight: 40 });
  const workspace = new RuledTimetable(league, pricing);
  const random = new Random(seed);
  workspace.load(built(randomStart(league), seed));
  const move = (plugin, options = {}) =>
    plugin.create(plugin.options.parse(options), { workspace, random, pricing });
  const costOf = ({ objective, violations }) => pricing.cost(objective, violations);
  return { workspace, move, costOf };
}

function recount(league, workspace) {
  const { objective, infeasibility } = check(league, gamesOf(workspace.snapshot()));
  return { objective, violations: infeasibility };
}

const hard = { hard: true, penalty: 1 };

describe.each(FORMATS)("in a %s round robin", (format) => {
  test.each([7, 8])(
    "a chain among %i teams stays within its slack, and a failed one leaves no trace",
    (teams) => {
      // A sketch does not follow FA2, or windows that skip byes.
      const kinds = KINDS.filter((kind) => kind !== "FA2" && (kind !== "CA3" || teams % 2 === 0));
      const outcomes = { found: 0, failed: 0 };
      for (let seed = 1; seed <= 6; seed++) {
        const league = randomLeague(teams, format, kinds, seed);
        const { workspace, move, costOf } = open(league, seed);
        const moves = [pushGame, mendRule].map((plugin) => move(plugin, { slack: 2, tries: 30 }));
        const { ruleWeights } = workspace;
        for (let step = 0; step < 80; step++) {
          if (step % 10 === 0) ruleWeights.adjust(1, 0.1);
          const isFound = moves[step % 2].propose();
          outcomes[isFound ? "found" : "failed"]++;
          if (!isFound) workspace.price();
          const rise = costOf(ruleWeights.candidate) - costOf(ruleWeights.current);
          if (isFound) expect(rise).toBeLessThanOrEqual(2 * workspace.scale);
          else expect([rise, workspace.describe()]).toEqual([0, []]);
          workspace.commit();
        }
        expect(workspace.current).toEqual(recount(league, workspace));
        expect(recount({ ...league, rules: [] }, workspace).violations).toBe(0);
      }
      expect(Math.min(outcomes.found, outcomes.failed)).toBeGreaterThan(20);
    },
  );

  test("mend-rule puts a fixed game in its round, and then has nothing to do", () => {
    const rule = { kind: "GA1", games: [[2, 9]], rounds: [4], min: 1, max: 1, ...hard };
    const league = { ...createLeague({ teams: [..."abcdefghijkl"], format }), rules: [rule] };
    const { workspace, move } = open(league);
    const mend = move(mendRule);
    expect(workspace.current.violations).toBe(1);
    const calls = Array.from({ length: 50 }, () => mend.propose() && (workspace.commit() ?? true));
    expect(calls.filter(Boolean)).toHaveLength(1);
    expect(workspace.roundOf(2, 9)).toBe(4);
  });
});

test("a chain can change opponents and keep every side, where a swap seldom can", () => {
  const league = createLeague({ teams: [..."abcdefghijklmn"], format: "phased" });
  const sides = (schedule) => schedule.map((row) => row.map(Math.sign));
  const start = sides(built(randomStart(league), 1));
  league.rules = start.map((row, team) => ({
    kind: "CA1",
    teams: [team],
    side: "home",
    rounds: [...row.keys()].filter((round) => row[round] < 0),
    min: 0,
    max: 0,
    ...hard,
  }));
  const [byChain, bySwap] = [pushGame, swapMatchShort].map((plugin) => {
    const { workspace, move } = open(league);
    const heuristic = move(plugin);
    let kept = 0;
    for (let step = 0; step < 300; step++) {
      if (!heuristic.propose()) continue;
      if (workspace.candidate.violations > 0) workspace.discard();
      else kept += +(workspace.commit() ?? 1);
    }
    expect(sides(workspace.snapshot())).toEqual(start);
    return kept;
  });
  expect(byChain).toBeGreaterThan(5 * Math.max(1, bySwap));
});

describe("rule weights", () => {
  const never = (team) => ({
    kind: "CA1",
    teams: [team],
    side: "either",
    rounds: [0],
    min: 0,
    max: 0,
    ...hard,
  });
  const league = { ...randomLeague(6, "double", [], 1), rules: [never(0), { ...never(1), max: 1 }] };

  test("grow for a broken rule, fade, and leave the true score alone", () => {
    const { workspace } = open(league);
    const { ruleWeights } = workspace;
    ruleWeights.adjust(3, 0);
    expect([workspace.current.violations, ruleWeights.current.violations]).toEqual([1, 4]);
    ruleWeights.adjust(0, 0.5);
    expect(ruleWeights.current).toEqual({ objective: workspace.current.objective, violations: 2.5 });
    expect(ruleWeights.save()).toHaveLength(1);
  });

  test("are saved as plain data, and null makes them all 1", () => {
    const [one, other] = [open(league).workspace.ruleWeights, open(league).workspace.ruleWeights];
    one.adjust(0.7, 0.1);
    other.restore(JSON.parse(JSON.stringify(one.save())));
    for (const weights of [one, other]) weights.adjust(0.7, 0.1);
    expect(other.current).toEqual(one.current);
    one.restore(null);
    expect(one.current.violations).toBe(1);
  });
});
