/**
 * The tables of docs/benchmarks.md on seasons with spare rounds, listed games or divisions: the default search on two threads.
 * Usage: npm run bench:seasons [table...]. All of them take about 25 minutes.
 * It reads the instances from the folder that HOMESTAND_REFERENCE names.
 */
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, parse } from "node:path";
import { header, homestand, median, printTables, row, solve } from "./command.js";
import { speedAgainstRecount } from "./recount-calendar.js";

const REFERENCE = process.env.HOMESTAND_REFERENCE ?? "";
const WIDER = join(REFERENCE, "robinx", "wider");
const NHL = ["SameNights", "NextDay"].map((name) => join(REFERENCE, "seasons", `NHL2016_${name}.xml`));
const ANY_FEASIBLE = ["--target", 1e15];

const instanceOf = (name: string): string => join(WIDER, "Instances", `${name}.xml`);
const run = (league: string, seconds: number, ...options: (string | number)[]) =>
  solve(league, "--threads", 2, "--time", seconds, "--seed", 1, ...options);

/** Each league that has a feasible schedule on file gets a minute, and ends as soon as it is as good as that one. */
function published(): void {
  const names = readdirSync(join(WIDER, "Solutions")).map((file) => parse(file).name);
  header("Instance", "On file", "Result", "Infeasibility", "Seconds");
  for (const name of names.sort((a, b) => a.localeCompare(b, "en", { numeric: true }))) {
    const known = JSON.parse(
      homestand("check", instanceOf(name), join(WIDER, "Solutions", `${name}.xml`), "--json").stdout,
    );
    if (!known.feasible) continue;
    const { objective, infeasibility, seconds } = run(instanceOf(name), 60, "--target", known.objective);
    row(name, known.objective, objective, infeasibility, seconds.toFixed(1));
  }
}

function nhl(): void {
  header("Instance", "Objective", "Travel, km", "Seconds to a feasible schedule");
  for (const file of NHL) {
    const { feasible, objective, distance } = run(file, 60);
    row(
      parse(file).name,
      feasible ? objective : "none",
      distance,
      run(file, 60, ...ANY_FEASIBLE).seconds.toFixed(1),
    );
  }
}

/** Divisions of ten over a year. Clubs field a team in each of three divisions on one ground, and two of those share a coach. */
function clubLeague(divisions: number): object {
  const teams = Array.from({ length: 10 * divisions }, (_, team) => ({
    name: `Team ${team}`,
    division: `Division ${Math.floor(team / 10)}`,
    venue: `Ground ${10 * Math.floor(team / 30) + (team % 10)}`,
  }));
  const grounds = [...new Set(teams.map(({ venue }) => venue))];
  const coached = teams.filter((_, team) => team % 30 < 10 && team + 10 < teams.length);
  return {
    teams,
    calendar: { from: "2027-01-01", to: "2027-12-31" },
    venues: grounds.map((name, index) => ({
      name,
      times: ["10:00", "14:00"],
      weekdays: [["sat", "sun", "wed"][index % 3]],
    })),
    minGap: 30,
    rules: [
      { type: "rest", days: 5 },
      { type: "max-idle", days: 45 },
      ...coached.map(({ name }) => ({
        type: "not-together",
        teams: [name, teams[teams.findIndex((team) => team.name === name) + 10].name],
      })),
    ],
  };
}

function scale(): void {
  const folder = mkdtempSync(join(tmpdir(), "homestand-bench-"));
  const peak =
    "data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))";
  process.env.NODE_OPTIONS = `--import="${peak}"`;
  header("Teams", "Games", "Seconds to a feasible schedule", "Seconds in all", "Peak memory, MB");
  for (const divisions of [3, 30, 120]) {
    const file = join(folder, "clubs.json");
    writeFileSync(file, JSON.stringify(clubLeague(divisions)));
    const runs = [1, 2, 3].map((seed) => {
      const began = performance.now();
      const { stdout, stderr } = homestand(
        "solve",
        file,
        "--threads",
        2,
        "--time",
        60,
        "--seed",
        seed,
        ...ANY_FEASIBLE,
        "--json",
      );
      const { feasible, seconds } = JSON.parse(stdout);
      return [
        feasible ? seconds : Infinity,
        (performance.now() - began) / 1000,
        Number(/peak (\d+)\s*$/.exec(stderr)?.[1]) / 1024,
      ];
    });
    const [search, whole, memory] = [0, 1, 2].map((column) => median(runs.map((each) => each[column])));
    row(10 * divisions, 90 * divisions, search.toFixed(2), whole.toFixed(1), Math.round(memory));
  }
  delete process.env.NODE_OPTIONS;
  rmSync(folder, { recursive: true });
}

function topFlight(): void {
  const file = join(REFERENCE, "seasons", "top-flight.yaml");
  header("Seed", "Seconds to a feasible schedule");
  for (let seed = 1; seed <= 10; seed++) {
    const { feasible, seconds } = solve(file, "--threads", 2, "--time", 5, "--seed", seed, ...ANY_FEASIBLE);
    row(seed, feasible ? seconds.toFixed(1) : "none");
  }
  row("Travel after 60 s, km", run(file, 60).distance);
}

await printTables({
  "top-flight": topFlight,
  nhl,
  published,
  scale,
  async speed() {
    header("Instance", "Moves a second", "With a recount of each candidate", "Ratio");
    for (const file of [...NHL, instanceOf("IF2"), instanceOf("NL10_K3")]) {
      const [fast, slow] = await speedAgainstRecount(file);
      row(parse(file).name, Math.round(fast), Math.round(slow), (fast / slow).toFixed(1));
    }
  },
});
