import { Pricing, Random } from "@homestand/core";
import { afterEach, expect, test, vi } from "vitest";
import { beamKernel } from "../src/beam/first-layer.js";
import { beamSearch, heuristics, travelProblem } from "../src/index.js";
import { build, planeLeague, unevenLeague, verdictOf } from "./leagues.js";

afterEach(() => vi.unstubAllGlobals());

const inOneMemory = (one, other) => one.buffer === other.buffer;
const areCompiled = () => {
  const { lines, children } = beamKernel(4, 16).arrays;
  const { fixtures, legs } = travelProblem(planeLeague(4, 1)).open(new Pricing()).board;
  return [inOneMemory(lines, children), inOneMemory(fixtures, legs)];
};

test("the kernels are WebAssembly wherever that can run", () => {
  expect(areCompiled()).toEqual([true, true]);
  vi.stubGlobal("WebAssembly", undefined);
  expect(areCompiled()).toEqual([false, false]);
});

test.each([
  [6, { maxStreak: 2 }, { width: 16 }],
  [8, { minGap: 0 }, { width: 4200 }],
  [10, { maxStreak: 4 }, { width: 300, keep: 0.4 }],
])("WebAssembly and TypeScript build the same season of %i teams %j %j", (teams, limits, options) => {
  const league = planeLeague(teams, 3, limits);
  const current = options.keep && build(beamSearch(league, { width: 100 }), { seed: 2 });
  const season = () => build(beamSearch(league, options), { current, iterations: 1e7 });
  const compiled = season();
  expect(verdictOf(league, compiled).feasible).toBe(true);
  vi.stubGlobal("WebAssembly", undefined);
  expect(season()).toEqual(compiled);
});

test.each([
  [4, { maxStreak: 2 }],
  [10, { kind: "fractional" }],
  [16, { maxStreak: 5, minGap: 3 }],
  [18, { kind: "huge" }],
  [36, { maxStreak: null }],
])("WebAssembly and TypeScript make the same moves for %i teams %j", (teams, options) => {
  const problem = travelProblem(unevenLeague(teams, 1, options));
  const walk = () => {
    const [pricing, random] = [new Pricing(), new Random(1)];
    const workspace = problem.open(pricing);
    workspace.load(problem.initial(random));
    const moves = heuristics.map((move) => move.create({}, { workspace, random, pricing }));
    pricing.factor = 0.02;
    const costOf = ({ objective, violations }) => pricing.cost(objective, violations);
    const costs = [];
    for (let step = 0; step < 4000; step++) {
      pricing.limit = 1.005 * costOf(workspace.current);
      if (!moves[step % moves.length].propose()) continue;
      costs.push(costOf(workspace.candidate));
      if (costs.at(-1) <= pricing.limit) workspace.commit();
      else workspace.discard();
    }
    return { costs, work: pricing.work, schedule: workspace.snapshot() };
  };
  const compiled = walk();
  expect(compiled.costs.length).toBeGreaterThan(20);
  vi.stubGlobal("WebAssembly", undefined);
  expect(walk()).toEqual(compiled);
});
