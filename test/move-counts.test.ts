import { expect, it } from "vitest";
import { solve } from "../packages/solver/src/index.js";

it.each([
  ["auto", 1, true],
  ["auto", 2, true],
  ["paper", 2, false],
])(
  "%s on %i threads emits MoveApplied for each iteration that calls a heuristic",
  async (preset, threads, builds) => {
    const byThread = Array.from({ length: threads }, () => []);
    const { iterations } = await solve("CIRC10", {
      ...{ preset, threads, iterations: 20_000, seed: 1 },
      subscribe: (events) =>
        events
          .on("StageStarted", "MoveApplied", "Progress")
          .subscribe((event) => byThread[event.thread].push(event)),
    });
    let total = 0;
    for (const events of byThread) {
      const moves = events.filter(({ type }) => type === "MoveApplied").length;
      const { heuristics } = events.findLast(({ type }) => type === "Progress");
      expect(moves).toBe(heuristics.reduce((sum, { calls }) => sum + calls, 0));
      // Within a stage that moves, no iteration is left out.
      const steps = events.filter(({ type }) => type !== "Progress");
      const gaps = steps.filter(
        ({ type, iteration }, at) => type === "MoveApplied" && iteration !== steps[at - 1].iteration + 1,
      );
      expect(gaps).toEqual([]);
      total += moves;
    }
    expect(total).toBeGreaterThan(0);
    expect(total < iterations).toBe(builds);
  },
);
