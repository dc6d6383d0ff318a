/** What speed is measured against: an earlier release, and the same search in C++. */
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

/** A built checkout. `source` is one already, or a commit, which becomes a worktree in `scratch`. */
export function checkOut(source: string, scratch: string): string {
  if (existsSync(join(source, "dist", "cli.js"))) return resolve(source);
  if (spawnSync("git", ["cat-file", "-e", `${source}^{commit}`]).status !== 0)
    throw new Error(`"${source}" is neither a built checkout nor a commit of this repository.`);
  const folder = join(scratch, "release");
  execFileSync("git", ["worktree", "add", "--quiet", "--detach", folder, source]);
  execFileSync(process.execPath, ["scripts/bootstrap.mjs"], { cwd: folder, stdio: ["ignore", 2, 2] });
  return folder;
}

/** Iterations a second, for a matrix of distances. */
export type Yardstick = (distances: number[][], seconds: number, seed: number) => number;

/** Compiles `yardstick/paper.cpp` in HOMESTAND_REFERENCE, or says why it cannot. */
export function compileYardstick(scratch: string): Yardstick | undefined {
  const source = join(process.env.HOMESTAND_REFERENCE ?? "", "yardstick", "paper.cpp");
  const [program, matrix] = [join(scratch, "yardstick"), join(scratch, "matrix.txt")];
  const options = ["-O3", "-march=native", "-o", program, source];
  if (!existsSync(source) || spawnSync("c++", options, { stdio: "inherit" }).status !== 0) {
    console.error("No yardstick: it needs a C++ compiler, and yardstick/paper.cpp in HOMESTAND_REFERENCE.");
    return undefined;
  }
  return (distances, seconds, seed) => {
    writeFileSync(matrix, distances.map((row) => row.join(" ")).join("\n"));
    // The paper's R for 12 to 16 teams.
    const range = distances.length < 16 ? 1.02 : 1.01;
    const run = JSON.parse(execFileSync(program, [matrix, seconds, range, seed].map(String)).toString());
    return run.iterations / run.seconds;
  };
}
