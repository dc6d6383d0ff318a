import { map, merge, startWith, take } from "rxjs";
import { describe, expect, it } from "vitest";
import { beats, defineReporter, defineSelector } from "../src/index.js";
import { dialsProblem, essence, scoreOf, search, start, watch } from "./dials.js";

const fail = () => {
  throw new Error("out of ink");
};
const plain = async (options) => essence(await start(options).result);

describe.each([1, 3])("on %i threads", (threads) => {
  it("the seed and the iterations decide the run", async () => {
    expect(await plain({ threads, seed: 7 })).toEqual(await plain({ threads, seed: 7 }));
    expect(await plain({ threads, seed: 7 })).not.toEqual(await plain({ threads, seed: 8 }));
  });

  it("subscribers change nothing", async () => {
    const watched = await watch({ threads }, "MoveApplied", "Accepted", "Checkpoint", "SolutionLoaded");
    expect(essence(watched)).toEqual(await plain({ threads }));
  });

  it("early rejection changes no event", async () => {
    const trace = async (earlyRejection) => {
      const problem = dialsProblem();
      const { events } = await watch(
        { problem, threads, pipeline: search({ earlyRejection }) },
        "MoveApplied",
      );
      const moves = events.map(
        ({ thread, iteration, outcome, cost }) => `${thread} ${iteration} ${outcome} ${cost}`,
      );
      return { moves: moves.sort(), ...problem.work };
    };
    const [early, full] = [await trace(true), await trace(false)];
    expect(early.moves).toEqual(full.moves);
    expect(early.gaveUp).toBeGreaterThan(1000);
    expect([full.gaveUp, full.discard]).toEqual([0, early.gaveUp]);
  });

  it("each NewBest beats the last, between RunStarted and RunFinished", async () => {
    const { events, objective } = await watch({ threads }, "RunStarted", "NewBest", "RunFinished");
    const bests = events.slice(1, -1);
    expect([events[0].type, events.at(-1).type]).toEqual(["RunStarted", "RunFinished"]);
    expect(bests.slice(1).every((best, index) => beats(best, bests[index]))).toBe(true);
    expect(bests.at(-1).objective).toBe(objective);
  });
});

describe("events", () => {
  it("are plain data from which the solution can be rebuilt", async () => {
    const { events } = await watch({}, "SolutionLoaded", "Accepted");
    const [loaded, ...kept] = JSON.parse(JSON.stringify(events));
    expect([loaded, ...kept]).toEqual(events);
    const rebuilt = kept.reduce((dials, { change }) => dialsProblem().apply(dials, change), loaded.solution);
    expect(kept.at(-1)).toMatchObject(scoreOf(rebuilt));
  });

  it("add up to the totals in the last Progress", async () => {
    const { events } = await watch({}, "MoveApplied", "Progress");
    const spins = events.filter(({ heuristic }) => heuristic === "spin");
    expect(events.at(-1).heuristics[1]).toEqual({
      name: "spin",
      calls: spins.length,
      accepted: spins.filter(({ outcome }) => outcome !== "rejected").length,
      bests: spins.filter(({ outcome }) => outcome === "best").length,
      work: spins.length,
    });
  });

  it("are built only while somebody listens", async () => {
    const [unheard, heard] = [dialsProblem(), dialsProblem()];
    await watch({ problem: unheard }, "NewBest");
    const run = start({ problem: heard });
    run.events.on("Accepted").pipe(take(3)).subscribe();
    await run.result;
    expect([unheard.work.describe, heard.work.describe]).toEqual([0, 3]);
  });

  it("complete at the end, and at once for a late subscriber", async () => {
    const run = start();
    let completed = 0;
    run.events.on("NewBest").subscribe({ complete: () => completed++ });
    await run.result;
    run.events.on("NewBest").subscribe({ complete: () => completed++ });
    expect(completed).toBe(2);
  });
});

describe("a subscriber that throws is reported once and dropped", () => {
  it.each([
    ["in its callback", (events, thrower) => events.on("Accepted").subscribe(thrower)],
    ["in an observer", (events, thrower) => events.on("Accepted").subscribe({ next: thrower })],
    [
      "behind operators",
      (events, thrower) => events.on("Accepted").pipe(map(String)).pipe(take(99)).subscribe(thrower),
    ],
    ["inside an operator", (events, thrower) => events.on("Accepted").pipe(map(thrower)).subscribe()],
    ["as it subscribes", (events, thrower) => events.on("Accepted").pipe(startWith(0)).subscribe(thrower)],
  ])("%s", async (_, subscribe) => {
    const problem = dialsProblem();
    const run = start({ problem });
    let calls = 0;
    subscribe(run.events, () => fail(calls++));
    const result = await run.result;
    expect(result.warnings).toEqual([expect.stringContaining("out of ink")]);
    expect(calls).toBe(1);
    expect(problem.work.describe).toBeLessThanOrEqual(1);
    expect(essence(result)).toEqual(await plain());
  });

  it("in an async callback", async () => {
    const run = start();
    run.events.on("NewBest").subscribe(async () => fail());
    expect((await run.result).warnings).toEqual([expect.stringContaining("out of ink")]);
  });

  it("in a selector", async () => {
    const selector = defineSelector({
      name: "clumsy",
      description: "",
      create(_, { events }) {
        events.on("NewBest").subscribe(fail);
        return { select: () => 0 };
      },
    });
    const { warnings, reason } = await start({ pipeline: search({ selector }) }).result;
    expect([reason, ...warnings]).toEqual(["iterations", expect.stringContaining("out of ink")]);
  });

  it("in a stage's `until`, even when streams were merged", async () => {
    const until = (events) => merge(events.on("NewBest"), events.on("Accepted")).pipe(map(fail));
    const { warnings, reason } = await start({ pipeline: search({ until }) }).result;
    expect([reason, ...warnings]).toEqual(["iterations", expect.stringContaining("out of ink")]);
  });
});

describe("a reporter", () => {
  const reporter = (create) => defineReporter({ name: "scribe", description: "", create });

  it("holds the search up while it is not ready, and is closed before the result", async () => {
    const log = [];
    const wait = async (word) => {
      log.push("wait");
      await new Promise((resolve) => setTimeout(resolve, 1));
      log.push(word);
    };
    const slow = reporter((_, { events }) => {
      events.on("MoveApplied").subscribe(() => log.push("move"));
      return { ready: () => wait("ready"), close: () => wait("closed") };
    });
    await start({ reporters: [slow], stop: { iterations: 100 } }).result;
    expect(log.join(" ")).toMatch(/^((move )+wait ready )+wait closed$/);
  });

  it.each(["ready", "close"])("is named when its %s fails, and the run survives", async (hook) => {
    const result = await start({ reporters: [reporter(() => ({ [hook]: fail }))] }).result;
    expect(result.warnings).toEqual(['The reporter "scribe" failed: out of ink']);
    expect(essence(result)).toEqual(await plain());
  });
});
