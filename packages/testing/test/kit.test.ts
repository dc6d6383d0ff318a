import {
  defineAcceptance,
  defineDomain,
  defineHeuristic,
  defineReporter,
  defineSelector,
  remember,
} from "@homestand/core";
import { describe, expect, it } from "vitest";
import { checkAcceptance, checkDomain, checkHeuristic, checkReporter, checkSelector } from "../src/index.js";

const named = (define, create) => define({ name: "mine", description: "", domain: "bits", create });
const SHORT = { iterations: 1500 };

/** Turns through the heuristics. `flaw` replaces some of its methods. */
const rotor = (flaw) =>
  named(defineSelector, (_, context) => {
    const state = { turn: 0 };
    const select = () => state.turn++ % context.heuristics.length;
    return { select, ...remember(state), ...flaw(state, context) };
  });

describe("checkSelector", () => {
  let shared = 0;

  it("passes a sound one", async () => {
    expect(
      await checkSelector(
        rotor(() => ({})),
        SHORT,
      ),
    ).toContain("give the same run for the same seed");
  });

  it.each([
    [
      "assumes five heuristics",
      (state) => ({ select: () => state.turn++ % 5 }),
      /however many.*chose heuristic 1/s,
    ],
    [
      "uses Math.random",
      (_, { heuristics }) => ({ select: () => Math.floor(Math.random() * heuristics.length) }),
      /same seed.*context\.random/s,
    ],
    [
      "shares state between runs",
      (_, { heuristics }) => ({ select: () => (shared++ % 1499) % heuristics.length }),
      /same seed/,
    ],
    [
      "saves nothing",
      () => ({ save: undefined, restore: undefined }),
      /After resuming at iteration 3.*remember/s,
    ],
    ["saves Infinity", (state) => ({ save: () => ({ ...state, low: Infinity }) }), /low is Infinity/],
    [
      "saves a typed array",
      (state) => ({ save: () => ({ ...state, odds: new Float64Array(1) }) }),
      /Float64Array/,
    ],
    [
      "changes as it saves",
      (state) => ({ save: () => ({ turn: state.turn++ }) }),
      /not be changed by reports/,
    ],
    ["reports weights as odds", () => ({ probabilities: () => [1, 1, 1, 1, 1] }), /add up to 1.*gave 1, 1/s],
  ])("catches one that %s", async (_, flaw, message) => {
    await expect(checkSelector(rotor(flaw), SHORT)).rejects.toThrow(message);
  });

  it("names the plugin, and refuses another kind", async () => {
    await expect(checkSelector(named(defineSelector, () => ({})))).rejects.toThrow(
      /^The selector "mine" must/,
    );
    await expect(checkSelector(named(defineAcceptance, () => ({})))).rejects.toThrow(
      "acceptance, not selector",
    );
  });
});

describe("checkAcceptance", () => {
  const margin = (flaw) =>
    named(defineAcceptance, (_, { random }) => {
      const state = { margin: 80 };
      return {
        accept: (candidate, current) => candidate <= current + state.margin,
        limit: (current) => current + state.margin,
        ...remember(state),
        ...flaw(state, random),
      };
    });

  it.each([{}, { limit: undefined }])("passes a sound one (%#)", async (methods) => {
    expect(
      await checkAcceptance(
        margin(() => methods),
        SHORT,
      ),
    ).toHaveLength(5);
  });

  it.each([
    [
      "has a limit that is a little low",
      () => ({ limit: (current) => current + 75 }),
      /above its limit.*then kept/s,
    ],
    ["forgets to answer", () => ({ accept() {} }), /accept\(\) gave undefined/],
    ["forgets to return its limit", () => ({ limit() {} }), /limit\(\) gave undefined/],
    [
      "draws in limit()",
      (_, random) => ({ limit: (current) => current + 80 + random.next() }),
      /whether or not its limit/,
    ],
    [
      "has a limit but learns from rejected costs",
      (state) => ({
        accept(candidate, current) {
          const kept = candidate <= current + state.margin;
          state.margin = candidate < current + 300 ? 100 : 10;
          return kept;
        },
      }),
      /arrives as Infinity/,
    ],
  ])("catches one that %s", async (_, flaw, message) => {
    await expect(checkAcceptance(margin(flaw), SHORT)).rejects.toThrow(message);
  });
});

describe("checkDomain and checkHeuristic", () => {
  const WEIGHTS = [3, 1, 4, 1, 5, 9, 2, 6];
  const total = (bits) => bits.reduce((sum, bit, index) => sum + bit * WEIGHTS[index], 0);

  /** Flips in place and undoes, as fast domains do. */
  const flip = (flaw = () => {}) =>
    named(defineHeuristic, (_, context) => ({
      propose() {
        const { workspace, random } = context;
        workspace.at = random.below(WEIGHTS.length);
        workspace.bits[workspace.at] ^= 1;
        workspace.candidate.objective = total(workspace.bits);
        return flaw(context) ?? true;
      },
    }));
  const problem = (overrides = {}, methods = {}) => ({
    name: "bits",
    heuristics: [flip()],
    scale: 4,
    initial: (random) => WEIGHTS.map(() => random.below(2)),
    apply: (bits, at) => bits.with(at, 1 - bits[at]),
    open: () => ({
      current: { objective: 0, violations: 0 },
      candidate: { objective: 0, violations: 0 },
      commit() {
        this.current.objective = this.candidate.objective;
      },
      discard() {
        this.bits[this.at] ^= 1;
      },
      load(bits) {
        this.bits = [...bits];
        this.current.objective = total(bits);
      },
      snapshot() {
        return [...this.bits];
      },
      describe() {
        return this.at;
      },
      ...methods,
    }),
    ...overrides,
  });
  const domain = (...flaws) => named(defineDomain, () => ({ problem: () => problem(...flaws) }));
  const giveUp = (when) => (context) => {
    if (!when(context.workspace.candidate.objective, context.pricing.limit)) return true;
    context.workspace.discard();
    return false;
  };

  it("pass sound ones", async () => {
    expect(await checkDomain(domain(), {}, SHORT)).toContain("leave no trace of a rejected move");
    expect(await checkHeuristic(flip(giveUp((cost, limit) => cost > limit)), problem(), SHORT)).toHaveLength(
      8,
    );
  });

  it.each([
    ["never moves", giveUp(() => true), /now and then/],
    ["gives up without undoing", ({ random }) => random.next() < 0.9, /no trace.*solution changed/s],
    ["charges by chance", ({ pricing }) => pricing.charge(Math.random()), /same seed.*steps of work/s],
    ["misprices", ({ workspace }) => void workspace.candidate.objective++, /a recount gives/],
    ["gives up at the limit", giveUp((cost, limit) => cost >= limit), /only on a candidate above the limit/],
  ])("catch a move that %s", async (_, flaw, message) => {
    await expect(checkHeuristic(flip(flaw), problem(), SHORT)).rejects.toThrow(message);
  });

  it.each([
    ["has no scale", [{ scale: 0 }], /The scale is 0/],
    ["overstates its bound", [{ lowerBound: () => 5 }], /under the bound of 5/],
    ["applies changes wrongly", [{ apply: (bits) => bits }], /apply\(\) gave another solution/],
    ["does not undo", [{}, { discard: undefined }], /no trace/],
    [
      "hands out its own array",
      [
        {},
        {
          snapshot() {
            return this.bits;
          },
        },
      ],
      /changed an earlier solution/,
    ],
  ])("catch a domain that %s", async (_, flaws, message) => {
    await expect(checkDomain(domain(...flaws), {}, SHORT)).rejects.toThrow(message);
  });

  it("catch an instance that a journal cannot hold", async () => {
    await expect(checkDomain(domain(), { jobs: new Map() })).rejects.toThrow(
      "instance.jobs is of the type Map",
    );
  });
});

describe("checkReporter", () => {
  const logger = (subscribe) => named(defineReporter, (_, { events }) => subscribe(events));

  it("passes a sound one", async () => {
    expect(await checkReporter(logger((events) => void events.on("NewBest").subscribe()))).toHaveLength(2);
  });

  it.each([
    [
      "trips on null",
      (events) => events.on("NewBest").subscribe(({ heuristic }) => heuristic.length),
      /null/,
    ],
    [
      "sorts a solution",
      (events) => events.on("BestSolution").subscribe(({ solution }) => solution.sort()),
      /read only/,
    ],
    [
      "needs RunStarted",
      (events) => {
        const started = [];
        events.on("RunStarted").subscribe((event) => started.push(event));
        return { close: () => started[0].name };
      },
      /follow a resumed run/,
    ],
  ])("catches one that %s", async (_, subscribe, message) => {
    await expect(checkReporter(logger(subscribe))).rejects.toThrow(message);
  });
});
