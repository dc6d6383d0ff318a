import { Random } from "@homestand/core";
import { expect, it } from "vitest";
import { movementAutomaton } from "../src/index.js";
import { near, open } from "./open.js";

/** A made-up move: its work, and the chances that it changes the cost and that it is kept at the same cost. */
const PLAIN = { work: 20, changes: 0.02, level: 0, down: 0.5, size: 1 };

/** Each move's share of the work and of the calls. */
function play(selector, moves, iterations = 200_000) {
  const dice = new Random(5);
  const all = moves.map((move) => ({ ...PLAIN, ...move }));
  const calls = all.map(() => 0);
  for (let left = iterations; left > 0; left--) {
    const index = selector.select();
    const { work, changes, level, down, size } = all[index];
    const draw = dice.next();
    const gain = draw < changes ? (dice.next() < down ? size : -size) : 0;
    selector.learn(index, gain > 0 ? "better" : draw < changes + level ? "accepted" : "rejected", gain, work);
    calls[index]++;
  }
  const work = calls.map((count, index) => count * all[index].work);
  const total = work.reduce((sum, each) => sum + each);
  return { work: work.map((each) => each / total), calls: calls.map((count) => count / iterations) };
}
const third = (move, options) => {
  const { work, calls } = play(open(movementAutomaton, options), [{}, {}, move]);
  return { work: work[2], calls: calls[2] };
};

it("shares the work about evenly among moves that pay alike for it", () => {
  expect(third({}).work).toBeCloseTo(1 / 3, 1);
  expect(third({ work: 48, changes: 0.04 }).work).toSatisfy((share) => share > 0.3 && share < 0.5);
});

it("keeps a rarer move going, and starves one that is far rarer", () => {
  expect(third({ changes: 0.004 }).work).toBeGreaterThan(0.15);
  expect(third({ changes: 0.0001 }).work).toBeLessThan(0.04);
});

it.each([
  ["slow", { work: 3000 }],
  ["slow in ways that nobody counts", { work: 1 }],
  ["slow, and always kept at the same cost", { work: 3000, level: 1 }],
])("gives little work and few calls to a useless move that is %s", (_, move) => {
  const { work, calls } = third({ changes: 0, ...move });
  expect(work).toBeLessThan(0.03);
  expect(calls).toBeLessThan(0.04);
});

it("gives little work to a move that does what the others do, far more slowly", () => {
  expect(third({ work: 10_000 }).work).toBeLessThan(0.05);
});

it("holds a slow move back even while no move changes the cost", () => {
  const { work } = play(open(movementAutomaton), [
    { changes: 0 },
    { changes: 0 },
    { changes: 0, work: 3000 },
  ]);
  expect(work[2]).toBeLessThan(0.1);
});

it("counts the level moves of one that also changes the cost", () => {
  expect(third({ changes: 0.001, level: 0.05 }).work).toBeGreaterThan(1.5 * third({ changes: 0.001 }).work);
});

it("favours a move that gains more than it loses, by `descent`", () => {
  expect(third({ down: 0.7 }).work).toBeGreaterThan(0.6);
  expect(third({ down: 0.7 }, { descent: 0 }).work).toBeCloseTo(1 / 3, 1);
});

it("does not heed the size of the costs", () => {
  const run = (size) =>
    play(open(movementAutomaton), [{ size }, { size, down: 0.6 }, { size, work: 90 }]).work;
  expect(run(2 ** 20)).toEqual(near(run(1)));
});

it("takes up a starved move once it begins to pay, and drops one that has ceased to", () => {
  const selector = open(movementAutomaton, { memory: 500 });
  play(selector, [{}, {}, { changes: 0 }]);
  play(selector, [{ changes: 0 }, {}, {}], 400_000);
  const [ceased, , revived] = selector.probabilities();
  expect(ceased).toBeLessThan(0.05);
  expect(revived).toBeGreaterThan(0.3);
});
