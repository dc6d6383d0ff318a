import { Random, use } from "@homestand/core";
import { EventBus } from "@homestand/core/internal";
import { expect } from "vitest";

/** A selector, fed as the engine feeds it. */
export function open(plugin, options = {}, count = 3, random = new Random(1), progress = 0) {
  const events = new EventBus({ onError: expect.unreachable });
  const restarts = [];
  let iteration = 0;
  const selector = plugin.create(use(plugin, options).options, {
    heuristics: Array.from({ length: count }, (_, index) => `h${index}`),
    random,
    events,
    scale: 10,
    progress: () => progress,
    restartLearning() {
      restarts.push(iteration);
      events.emit({ type: "Restart", what: "learning" });
    },
  });
  const feed = (heuristic, outcome = "rejected", gain = outcome === "rejected" ? 0 : 1, work = 1) => {
    iteration++;
    if (outcome === "best") events.emit({ type: "NewBest", heuristic: `h${heuristic}` });
    selector.learn(heuristic, outcome, gain, work);
  };
  const shares = () => {
    const picked = Array(count).fill(0);
    for (let draw = 0; draw < 1e5; draw++) picked[selector.select()] += 1e-5;
    return picked;
  };
  /** The next picks, all of them rejected. */
  const picks = (length) =>
    Array.from({ length }, () => {
      const picked = selector.select();
      feed(picked);
      return picked;
    }).join("");
  return { ...selector, events, restarts, feed, shares, picks };
}

export const near = (numbers, digits = 12) => numbers.map((number) => expect.closeTo(number, digits));
export const THIRDS = [1 / 3, 1 / 3, 1 / 3];
