import { use } from "@homestand/core";
import { describe, expect, it } from "vitest";
import {
  choiceFunction,
  fixedWeights,
  learningAutomaton,
  randomDescent,
  roulette,
  simpleRandom,
  ucb,
} from "../src/index.js";
import { near, open, THIRDS } from "./open.js";

it("simple-random picks evenly", () => {
  expect(open(simpleRandom).shares()).toEqual(near(THIRDS, 2));
  expect(open(simpleRandom).probabilities()).toEqual(THIRDS);
});

describe("fixed-weights", () => {
  it("picks in proportion, with 1 for a missing weight", () => {
    const selector = open(fixedWeights, { weights: [2, 5] });
    expect(selector.probabilities()).toEqual([0.25, 0.625, 0.125]);
    expect(selector.shares()).toEqual(near([0.25, 0.625, 0.125], 2));
  });

  it.each([0, 1, 2])("never picks heuristic %i with a weight of 0", (index) => {
    expect(open(fixedWeights, { weights: [1, 1, 1].with(index, 0) }).shares()[index]).toBe(0);
  });

  it("refuses weights that are all 0", () => {
    expect(() => open(fixedWeights, { weights: [0, 0, 0] })).toThrow("at least one weight");
  });
});

describe("learning-automaton", () => {
  // Four heuristics at 0.25. Heuristic 0 finds a new best, and then heuristic 1 does not.
  it.each([
    // 0.25 + 0.2 × 0.75, and 0.25 - 0.2 × 0.25.
    ["reward-inaction", 0, [0.4, 0.2, 0.2, 0.2]],
    // 0.2 - 0.2 × 0.2 for the one taken, and p + 0.2 × (1/3 - p) for the others.
    ["reward-penalty", 0.2, [0.386667, 0.16, 0.226667, 0.226667]],
    ["reward-ε-penalty", 0.03, [0.398, 0.194, 0.204, 0.204]],
  ])("follows equations 1 and 2 for %s", (_, penalty, expected) => {
    const automaton = open(learningAutomaton, { reward: 0.2, penalty }, 4);
    automaton.feed(0, "best");
    expect(automaton.probabilities()).toEqual(near([0.4, 0.2, 0.2, 0.2]));
    automaton.feed(1, "better");
    expect(automaton.probabilities()).toEqual(near(expected, 6));
    expect(automaton.shares()).toEqual(near(expected, 2));
  });

  it("takes no reward from a solution that was loaded", () => {
    const automaton = open(learningAutomaton, { reward: 0.5 });
    automaton.events.emit({ type: "NewBest", heuristic: null });
    automaton.feed(0);
    expect(automaton.probabilities()).toEqual(THIRDS);
  });

  it("restarts once, after exactly restartAt iterations", () => {
    const automaton = open(learningAutomaton, { reward: 0.5, restartAt: 3 });
    const odds = Array.from({ length: 7 }, () => {
      automaton.feed(0, "best");
      return automaton.probabilities()[0];
    });
    expect(automaton.restarts).toEqual([3]);
    expect(odds).toEqual(near([2 / 3, 5 / 6, 1 / 3, 2 / 3, 5 / 6, 11 / 12, 23 / 24]));
  });

  it.each([{}, { restartAt: 0 }])("never restarts with %o", (options) => {
    const automaton = open(learningAutomaton, options);
    automaton.picks(10);
    expect(automaton.restarts).toEqual([]);
  });

  it("forgets on a restart of the learning, not of the search", () => {
    const automaton = open(learningAutomaton, { reward: 1 });
    automaton.feed(2, "best");
    automaton.events.emit({ type: "Restart", what: "search" });
    expect(automaton.picks(4)).toBe("2222");
    automaton.events.emit({ type: "Restart", what: "learning" });
    expect(automaton.shares()).toEqual(near(THIRDS, 2));
  });

  it.each([0, -1])("picks no heuristic of probability 0 on the extreme draw %i", (bits) => {
    const automaton = open(learningAutomaton, { reward: 1 }, 3, { bits: () => bits });
    automaton.feed(1, "best");
    expect(automaton.select()).toBe(1);
  });

  it("leaves a lone heuristic at 1", () => {
    const automaton = open(learningAutomaton, { penalty: 0.5 }, 1);
    expect([automaton.picks(2), automaton.probabilities()]).toEqual(["00", [1]]);
  });
});

describe("roulette", () => {
  it("moves the weights of the used heuristics to their mean scores, when the segment ends", () => {
    const wheel = open(roulette, { segment: 4, reaction: 0.5, floor: 0 });
    wheel.feed(0, "best");
    wheel.feed(0, "better");
    wheel.feed(1, "accepted", -1);
    expect(wheel.probabilities()).toEqual(near(THIRDS));
    wheel.feed(1, "accepted", 0);
    // (1 + 42/2) / 2, (1 + 13/2) / 2, and 1 as before.
    const expected = [11, 3.75, 1].map((weight) => weight / 15.75);
    expect(wheel.probabilities()).toEqual(near(expected));
    expect(wheel.shares()).toEqual(near(expected, 2));
  });

  it("keeps a floor under a useless heuristic, and picks evenly when all are useless", () => {
    const wheel = open(roulette, { segment: 1, reaction: 1, floor: 0.3 });
    wheel.feed(0);
    wheel.feed(1);
    expect(wheel.probabilities()).toEqual(near([0.1, 0.1, 0.8]));
    wheel.feed(2);
    expect(wheel.probabilities()).toEqual(near(THIRDS));
  });
});

describe("ucb", () => {
  it("tries every heuristic before it repeats one", () => {
    const bandit = open(ucb);
    bandit.feed(0, "best");
    expect(bandit.picks(3)).toBe("120");
  });

  // After 5 calls, 1 + c × √(2 ln 5 / 4) equals 0 + c × √(2 ln 5) at c = 1.1147.
  it.each([
    [1.11, 0],
    [1.12, 1],
  ])("with an exploration of %f picks heuristic %i", (exploration, expected) => {
    const bandit = open(ucb, { exploration, halfLife: 0 }, 2);
    for (let call = 0; call < 4; call++) bandit.feed(0, "better");
    bandit.feed(1, "accepted", -1);
    expect(bandit.select()).toBe(expected);
  });

  it.each([
    [0, 0],
    [3, 1],
  ])(
    "with a half-life of %i prefers heuristic %i, when only the later reward is 1's",
    (halfLife, expected) => {
      const bandit = open(ucb, { exploration: 0, halfLife }, 2);
      bandit.feed(0, "better");
      bandit.feed(1);
      bandit.feed(1);
      bandit.feed(1, "better");
      bandit.feed(0);
      // Without halving the means are 1/2 and 1/3, and with it 1/3 and 1/2.
      expect(bandit.select()).toBe(expected);
    },
  );
});

describe("choice-function", () => {
  it("takes turns while nothing gains", () => {
    const selector = open(choiceFunction);
    selector.feed(0);
    selector.feed(1);
    expect(selector.picks(9)).toBe("201201201");
  });

  it("makes its first two picks at random", () => {
    const selector = open(choiceFunction);
    expect(selector.shares()).toEqual(near(THIRDS, 2));
    selector.feed(0, "better", 10);
    expect(selector.shares()).toEqual(near(THIRDS, 2));
  });

  // With φ at 0.99, a gain g scores 0.99 × g / 10, against 0.01 for each iteration of waiting.
  it.each([
    [0.2, 1],
    [0.204, 0],
  ])("after a gain of %f picks heuristic %i", (gain, expected) => {
    const selector = open(choiceFunction);
    selector.feed(2);
    selector.feed(0, "better", gain);
    expect(selector.select()).toBe(expected);
  });

  it("credits the pair with both its gains, and lets φ fall to 0.01 and no further", () => {
    const selector = open(choiceFunction, { worth: 2 }, 2);
    selector.feed(0);
    selector.feed(1, "better", 10);
    selector.feed(0);
    expect(selector.save()).toMatchObject({ alone: [0, 2], paired: [0, 2, 2, 0], hundredths: 98 });
    selector.feed(1, "accepted", -5);
    expect(selector.save()).toMatchObject({ alone: near([0, 0.96]), paired: near([0, 0.96, 2, 0]) });
    selector.picks(200);
    expect(selector.save().hundredths).toBe(1);
  });
});

it("random-descent stays with a heuristic only while it strictly improves", () => {
  const selector = open(randomDescent);
  selector.feed(2, "better");
  expect(selector.shares()).toEqual(near([0, 0, 1], 6));
  selector.feed(2, "accepted", 0);
  expect(selector.shares()).toEqual(near(THIRDS, 2));
});

it.each([
  [learningAutomaton, { reward: 1.01 }],
  [learningAutomaton, { penalty: -0.01 }],
  [roulette, { segment: 0 }],
  [ucb, { exploration: -1 }],
  [choiceFunction, { worth: 0 }],
])("refuses an option out of range (%#)", (plugin, options) => {
  expect(() => use(plugin, options)).toThrow(`${Object.keys(options)[0]} must be`);
});
