import { describe, expect, it } from "vitest";
import { defineHeuristic, defineSelector } from "../src/index.js";
import { dialsProblem, search, start, watch } from "./dials.js";

const charging = (steps) =>
  defineHeuristic({
    name: "charging",
    description: "Works and finds nothing",
    domain: "dials",
    create: (_, { pricing }) => ({
      propose() {
        pricing.charge(steps);
        return false;
      },
    }),
  });

describe("work", () => {
  it("is 1 a call, plus what the move and the domain charge, for the selector and in the totals", async () => {
    const plain = dialsProblem();
    const open = (pricing) => {
      const workspace = plain.open(pricing);
      const { commit } = workspace;
      return Object.assign(workspace, { commit: () => [commit(), pricing.charge(7)] });
    };
    const lessons = new Set();
    const selector = defineSelector({
      name: "noting",
      description: "Notes what it is told",
      create: (_, { random }) => ({
        select: () => random.below(2),
        learn: (index, outcome, _gain, work) => lessons.add([index, outcome !== "rejected", work].join()),
      }),
    });
    const pipeline = search({ selector, heuristics: [plain.heuristics[0], charging(40)] });
    const { events, heuristics } = await watch({ problem: { ...plain, open }, pipeline }, "Progress");
    expect([...lessons].sort()).toEqual(["0,false,1", "0,true,8", "1,false,41"]);
    const [nudge, slow] = events.at(-1).heuristics;
    expect([nudge.work, slow.work]).toEqual([nudge.calls + 7 * nudge.accepted, 41 * slow.calls]);
    expect(heuristics).toEqual([nudge, slow]);
  });

  it.each([Number.NaN, -3, Infinity])("of %d steps is refused, with the heuristic's name", async (steps) => {
    const { error, reason } = await start({
      pipeline: search({ heuristics: [charging(steps)] }),
    }).result.catch((error) => ({ error, reason: "failed" }));
    expect(reason).toBe("failed");
    expect(error.message).toContain(`"charging" was charged ${steps} steps`);
  });
});
