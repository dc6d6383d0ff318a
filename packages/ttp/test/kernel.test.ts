import { afterEach, expect, test, vi } from "vitest";
import { openKernel } from "../src/beam/open-kernel.js";
import { beamSearch } from "../src/index.js";
import { build, planeLeague, verdictOf } from "./leagues.js";

afterEach(() => vi.unstubAllGlobals());

const sharesOneMemory = () => {
  const { one, other } = openKernel({ one: 4, other: 4 }).arrays;
  return one.buffer === other.buffer;
};

test("the kernel is WebAssembly wherever that can run", () => {
  expect(sharesOneMemory()).toBe(true);
  vi.stubGlobal("WebAssembly", undefined);
  expect(sharesOneMemory()).toBe(false);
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
