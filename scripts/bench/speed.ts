/**
 * The move loop and the beam on one thread, each in turn with what it is measured against.
 * Usage: npm run bench:speed -- [--against <commit or built checkout>] [league...]. The default leagues are NL12 and NL16.
 */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { Random } from "../../packages/core/src/index.js";
import type { League } from "../../packages/league/src/index.js";
import { loadLeague } from "../../packages/solver/src/formats.js";
import type * as Ttp from "../../packages/ttp/src/index.js";
import { checkOut, compileYardstick, type Yardstick } from "./baselines.js";
import { header, median, row, solveIn } from "./command.js";

const SEEDS = [1, 2, 3, 4, 5];
const ITERATIONS = 2e7;
const WIDTH = 20_000;

const { values, positionals } = parseArgs({
  options: { against: { type: "string", default: "eb77c31" } },
  allowPositionals: true,
});
const names = positionals.length > 0 ? positionals : ["NL12", "NL16"];

/** Simple Random and ILTA, with the progress line on. */
function search(checkout: string, name: string, seed: number, ...options: (string | number)[]) {
  const result = solveIn(
    checkout,
    name,
    "--preset",
    "paper",
    "--selector",
    "simple-random",
    "--seed",
    seed,
    ...options,
  );
  return { speed: result.iterations / result.seconds, objective: result.objective };
}

async function beam(checkout: string, league: League, seed: number) {
  const { beamSearch }: typeof Ttp = await import(pathToFileURL(resolve(checkout, "dist", "ttp.js")).href);
  const context = {
    random: new Random(seed),
    current: [],
    best: [],
    iterationsLeft: () => Infinity,
    raiseBound() {},
  };
  const start = performance.now();
  for (const _ of beamSearch(league, { width: WIDTH }).build(context));
  return (performance.now() - start) / 1000;
}

const millions = (speeds: number[]): string => `${(median(speeds) / 1e6).toFixed(2)} M`;
const ratio = (ones: number[], others: number[]): string =>
  median(ones.map((one, pair) => one / others[pair])).toFixed(2);

async function compareLoops(release: string, yardstick: Yardstick | undefined): Promise<void> {
  header(
    "League",
    "Iterations a second",
    "Times the yardstick",
    `Times ${values.against}`,
    "Same runs",
    "Times copy and recount",
  );
  for (const name of names) {
    const { distances } = await loadLeague(name);
    const runs = SEEDS.map((seed) => ({
      native: yardstick?.(distances, 1.5, seed) ?? NaN,
      now: search(".", name, seed, "--iterations", ITERATIONS),
      before: search(release, name, seed, "--iterations", ITERATIONS),
    }));
    const speeds = runs.map(({ now }) => now.speed);
    const recount = search(".", name, 1, "--time", 2, "--plugin", "scripts/bench/plugins/recount.ts");
    row(
      name,
      millions(speeds),
      yardstick
        ? ratio(
            speeds,
            runs.map(({ native }) => native),
          )
        : "–",
      ratio(
        speeds,
        runs.map(({ before }) => before.speed),
      ),
      `${runs.filter(({ now, before }) => now.objective === before.objective).length} of ${runs.length}`,
      Math.round(median(speeds) / recount.speed),
    );
  }
}

async function compareBeams(release: string): Promise<void> {
  header("League", `Seconds for a beam of ${WIDTH.toLocaleString("en")}`, `Times ${values.against}`);
  for (const name of names) {
    const league = await loadLeague(name);
    const [now, before]: number[][] = [[], []];
    for (const seed of SEEDS) {
      now.push(await beam(".", league, seed));
      before.push(await beam(release, league, seed));
    }
    row(name, median(now).toFixed(2), ratio(before, now));
  }
}

function compareSizes(): void {
  header("League", "Nanoseconds an iteration", "Against 16 teams");
  const costs = [16, 40, 80, 160].map((teams) => ({
    teams,
    cost: 1e9 / search(".", `CIRC${teams}`, 1, "--time", 2).speed,
  }));
  for (const { teams, cost } of costs)
    row(`CIRC${teams}`, Math.round(cost), (cost / costs[0].cost).toFixed(1));
}

const scratch = mkdtempSync(join(tmpdir(), "homestand-speed-"));
try {
  const release = checkOut(values.against, scratch);
  await compareLoops(release, compileYardstick(scratch));
  await compareBeams(release);
  compareSizes();
} finally {
  rmSync(scratch, { recursive: true });
  execFileSync("git", ["worktree", "prune"]);
}
