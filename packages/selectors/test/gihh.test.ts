import { Random } from "@homestand/core";
import { describe, expect, it } from "vitest";
import { Ledger } from "../src/gihh/ledger.js";
import { Relay } from "../src/gihh/relay.js";
import { gihh } from "../src/index.js";
import { near, open } from "./open.js";

const alone = (count, progress) => open(gihh, { relay: false }, count, new Random(1), progress);

it.each([
  [1, 1],
  [0.5, 1.375],
  [0, 4],
])("with %d of the budget spent, picks by new bests for the work to the power %d", (progress, exponent) => {
  const selector = alone(2, progress);
  selector.feed(0, "best", 1, 9975);
  for (let call = 0; call < 24; call++) selector.feed(0);
  // A ledger starts at one step, so these come to 10,000 and 20,000.
  selector.feed(1, "rejected", 0, 19_975);
  for (let call = 0; call < 24; call++) selector.feed(1);
  const ratio = 4 ** exponent;
  expect(selector.probabilities()).toEqual(near([ratio / (ratio + 1), 1 / (ratio + 1)], 9));
});

/** The phases in which heuristic 0 is active, if it is the worst of four. */
function phasesOfTheWorst(work) {
  const selector = alone(4, 0.5);
  let phases = "";
  while (phases.length < 32) {
    const { length, active } = selector.save();
    phases += active.waits[0] === 0 ? "x" : ".";
    for (let call = 0; call < length; call++) {
      if (call % 4 > 0) selector.feed(call % 4, "better", call % 4 === 1 ? 1 : 2, 10);
      else selector.feed(0, "accepted", -1, work);
    }
    if (selector.save().active.waits[0] !== 0) expect(selector.probabilities()[0]).toBe(0);
  }
  return phases;
}

it("benches a weak heuristic for longer each time, up to 2d phases", () => {
  expect(phasesOfTheWorst(10)).toBe("x...x....x.....x......x......x..");
});

it("drops it for good if it is also slow", () => {
  expect(phasesOfTheWorst(60)).toBe("x...x....x.....x................");
});

describe("a relay that has found new bests", () => {
  const whole = new Ledger(4);
  whole.add(3, "better", 1, 1);
  const relay = new Relay(4);
  for (let times = 0; times < 3; times++) relay.reward(1, 2, whole);
  const random = new Random(1);
  const shareOf = (wanted, draw) =>
    Array.from({ length: 4000 }, draw).filter((each) => each === wanted).length / 4000;

  it("opens as it did, follows one time in four as it did, and otherwise with a gainer", () => {
    expect(shareOf(1, () => relay.opener(random))).toBeCloseTo(1 - 0.75 / 8, 1);
    expect(shareOf(2, () => relay.follower(1, whole, random))).toBeCloseTo(0.25, 1);
    expect(shareOf(3, () => relay.follower(0, whole, random))).toBe(1);
  });

  it("is tried late in a phase if most bests came without it, and rests after a fruitless one", () => {
    expect([relay.chance(0.5, 6), relay.chance(0.5, 14)]).toEqual([0.5, 0.125]);
    const tried = Array.from({ length: 7 }, () => {
      relay.endPhase();
      return relay.chance(1, 6);
    });
    expect(tried).toEqual([1, 0, 1, 0, 0, 1, 0]);
  });
});
