/**
 * The quality tables of docs/benchmarks.md: the default search on two threads.
 * Usage: npm run bench:quality [table...]. All of them take about an hour.
 */
import type { SolveResult } from "../../packages/solver/src/index.js";
import { header, mean, median, percent, printTables, row, solve } from "./command.js";

const upTo = (count: number): number[] => Array.from({ length: count }, (_, index) => index + 1);
const run = (league: string, seconds: number, seed: number, ...options: (string | number)[]): SolveResult =>
  solve(league, "--threads", 2, "--time", seconds, "--seed", seed, ...options);

/** A run that meets a proven optimum has nothing more to find, so it is stopped there. */
const OPTIMA: Record<string, number> = {
  NL4: 8276,
  NL6: 23916,
  NL8: 39721,
  NL10: 59436,
  SUP4: 63405,
  SUP6: 130365,
  SUP8: 182409,
  SUP10: 316329,
  CIRC_Balanced_a_8: 82,
  CIRC_Balanced_b_8: 82,
};
const untilOptimal = (league: string): (string | number)[] =>
  league in OPTIMA ? ["--target", OPTIMA[league]] : [];

/** Published values that the catalogue lacks. */
const UNCATALOGUED: Record<string, number> = { CIRC_Balanced_a_18: 782, CIRC_Balanced_b_18: 800 };

function gaps(leagues: string[], seeds: number): void {
  header(
    "Instance",
    "Best known",
    seeds > 1 ? "Median" : "Result",
    "Gap",
    ...(seeds > 1 ? ["Best seed"] : []),
  );
  const found = leagues.map((league) => {
    const results = upTo(seeds).map((seed) => run(league, 60, seed, ...untilOptimal(league)));
    const costs = results.map(({ feasible, objective }) => (feasible ? objective : Infinity));
    const { bestKnown = UNCATALOGUED[league] } = results[0];
    const gap = median(costs) / bestKnown - 1;
    row(league, bestKnown, median(costs), percent(gap), ...(seeds > 1 ? [Math.min(...costs)] : []));
    return gap;
  });
  row("Mean", "", "", percent(mean(found)), ...(seeds > 1 ? [""] : []));
}

function optima(): void {
  header("Instance", "Seeds of 10 at the optimum", "Median seconds", "Most seconds");
  for (const league of ["NL4", "NL6", "NL8", "SUP4", "SUP6", "SUP8"]) {
    const results = upTo(10).map((seed) => run(league, 5, seed, ...untilOptimal(league)));
    const times = results.map(({ seconds }) => seconds);
    row(
      league,
      results.filter(({ objective }) => objective === OPTIMA[league]).length,
      median(times).toFixed(2),
      Math.max(...times).toFixed(2),
    );
  }
}

/** The Udine annealer's means on Early 1 to 15 (Rosati et al., 2022, table 8). It found no feasible schedule for two. */
const UDINE = [
  540.7,
  384.6,
  1176.5,
  1007.8,
  Infinity,
  4543,
  6721.7,
  1151.9,
  228.7,
  Infinity,
  5784.5,
  1200.2,
  233.8,
  82.3,
  3945.8,
];

function itc(): void {
  header("Instance", "Udine's mean", "Objective", "Infeasibility", "Ratio");
  const ratios = UDINE.flatMap((known, index) => {
    const { feasible, objective, infeasibility } = run(`ITC2021_Early_${index + 1}`, 60, 1);
    const ratio = known === Infinity ? [] : [feasible ? objective / known : Infinity];
    row(
      `Early ${index + 1}`,
      known < Infinity ? known : "",
      objective,
      infeasibility,
      ratio[0]?.toFixed(2) ?? "",
    );
    return ratio;
  });
  row("Median", "", "", "", median(ratios).toFixed(2));
}

/** Each run has ten minutes, and ends as soon as it is below the mean. */
function itcLong(): void {
  header("Instance", "Udine's mean", "Objective", "Infeasibility", "Seconds");
  for (const [index, known] of UDINE.entries()) {
    if (known === Infinity) continue;
    const { objective, infeasibility, seconds } = run(
      `ITC2021_Early_${index + 1}`,
      600,
      1,
      "--target",
      Math.ceil(known) - 1,
    );
    row(`Early ${index + 1}`, known, objective, infeasibility, seconds.toFixed(0));
  }
}

const TABLES: Record<string, () => void> = {
  optima,
  medium: () => gaps(["NL10", "NL12", "NL14", "NL16", "SUP10", "SUP12", "SUP14"], 3),
  large: () => gaps(["GAL20", "GAL28", "GAL40", "CIRC30", "NFL24", "NFL32", "CIRC28", "LINE34", "NFL28"], 1),
  mirrored: () =>
    gaps(
      ["NL10", "NL12", "NL14", "NL16", "NFL20", "NFL28"].map((name) => `${name}_Mirrored`),
      1,
    ),
  unconstrained: () => gaps(["CIRC20_Unconstrained", "NL16_Unconstrained"], 1),
  balanced: () =>
    gaps(
      ["a_8", "b_8", "a_18", "b_18"].map((name) => `CIRC_Balanced_${name}`),
      1,
    ),
  itc,
  "itc-long": itcLong,
};

await printTables(TABLES);
