/** `npm run records`: runs the default search on RobinX's travel instances, and keeps what beats their values. */
import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { Command } from "commander";
import type { StoredRun } from "../../packages/experiments/src/index.js";
import { gamesOf, type League, type Schedule } from "../../packages/league/src/index.js";
import { parseBenchmark, VARIANTS } from "../../packages/solver/src/catalogue/families.js";
import { instanceFolders, leagueAtHand, openBenchmarks, published } from "./benchmarks.js";
import { Shelf } from "./shelf.js";

type Options = {
  iterations: string;
  time?: string;
  seeds: number;
  threads: number;
  cores?: number;
  out: string;
};

// Only the bundle can run searches in worker threads.
const built = (name: string) => import(pathToFileURL(resolve(`dist/${name}.js`)).href);
const { experiment }: typeof import("../../packages/solver/src/index.js") = await built("index");
const { readRuns }: typeof import("../../packages/experiments/src/index.js") = await built("experiments");

async function hunt(
  patterns: string[],
  { iterations, time, seeds, threads, cores, out }: Options,
): Promise<void> {
  const leagues = await leaguesFor(patterns);
  const shelf = new Shelf();
  // A configuration is named by its options, so that a stored run's label tells how to repeat it.
  const name = `${time ? `--time ${time}` : `--iterations ${iterations}`} --threads ${threads}`;
  const offer = (run: StoredRun): string => {
    const [, options, instance, seed] = /^(.*) on (\S+), seed (\d+)$/.exec(run.label) ?? [];
    const league = leagues.get(instance);
    if (run.status === "failed") return `${instance} failed: ${run.error}`;
    const isKept =
      league &&
      run.objective < shelf.toBeat(instance) &&
      shelf.offer(league, gamesOf(run.solution as Schedule), `${options} --seed ${seed}`);
    const gap = 100 * (run.objective / (published(instance)?.value ?? Number.NaN) - 1);
    const outcome = run.status === "feasible" ? `${run.objective}, ${gap.toFixed(2)}%` : run.status;
    return `${instance}, seed ${seed}: ${outcome}${isKept ? ", kept" : ""}`;
  };

  const stop = new AbortController();
  process.once("SIGINT", () => stop.abort());
  const instances = [...leagues.values()].map((league) => ({
    name: league.name,
    instance: written(league, out),
  }));
  const budget = time ? { time } : { iterations };
  const { report } = await experiment(
    { title: "Records", instances, configurations: [{ name }], seeds, threads, budget },
    {
      out,
      cores,
      signal: stop.signal,
      onProgress: ({ done, runs }, run) => run && console.log(`${done}/${runs} ${offer(run)}`),
    },
  );
  // An earlier call may have ended between storing a run and keeping it.
  for await (const run of readRuns(out)) offer(run);
  const better = shelf.list().filter((kept) => kept.travel < (published(kept.name)?.value ?? 0));
  console.log(
    `schedules/ has ${better.length} schedules that beat RobinX's values. The report is ${report}.`,
  );
  if (stop.signal.aborted) process.exitCode = 130;
}

async function leaguesFor(patterns: string[]): Promise<Map<string, League>> {
  const open = openBenchmarks();
  const names = (patterns.length > 0 ? patterns : [".*"]).flatMap((pattern) => {
    const matching = open.filter((name) => new RegExp(`^(${pattern})$`, "i").test(name));
    if (matching.length === 0) throw new Error(`"${pattern}" matches no instance that has a value to beat.`);
    return matching;
  });
  const leagues = new Map<string, League>();
  const lacking = new Set<string | undefined>();
  for (const name of new Set(names)) {
    const league = await leagueAtHand(name, instanceFolders());
    if (league) leagues.set(name, league);
    else lacking.add(parseBenchmark(name)?.family);
  }
  const advice = `Instances of ${[...lacking].join(", ")} are not at hand: set HOMESTAND_INSTANCES to a folder that has the largest of each.`;
  if (leagues.size === 0) throw new Error(advice);
  if (lacking.size > 0) console.error(advice);
  return leagues;
}

/** A plan takes its instances from files, so this writes a league file. */
function written({ name, teams, distances }: League, out: string): string {
  const variant = VARIANTS[parseBenchmark(name)?.variant ?? ""];
  const limit = "maxStreak" in variant ? { maxStreak: "none" } : {};
  const path = resolve(out, "leagues", `${name}.json`);
  mkdirSync(join(out, "leagues"), { recursive: true });
  writeFileSync(
    path,
    JSON.stringify({ name, teams: teams.map((team) => team.name), distances, ...variant, ...limit }),
  );
  return path;
}

const program = new Command("npm run records --")
  .description(
    "Keeps in schedules/ each schedule that beats RobinX's value. Started again, it goes on where it stopped.",
  )
  .argument(
    "[instances...]",
    "names or regular expressions, such as GAL28 or 'LINE.*'; by default all at hand",
  )
  .option("--iterations <count>", "the budget of each run", "1e8")
  .option("--time <duration>", "a time limit in its place, such as 10m")
  .option("--seeds <count>", "runs for each instance", Number, 1)
  .option("--threads <count>", "for each run", Number, 1)
  .option("--cores <count>", "by default all", Number)
  .option("--out <folder>", "holds the runs and their report", ".records")
  .action(hunt);
await program.parseAsync().catch((error: Error) => program.error(error.message, { exitCode: 2 }));
