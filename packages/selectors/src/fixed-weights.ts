import { defineSelector, z } from "@homestand/core";
import { Slots } from "./slots.js";
import { sum } from "./wheel.js";

/** Picks each heuristic in proportion to its weight (0 or more), to within one part in 1,024. It learns nothing. */
export const fixedWeights = defineSelector({
  name: "fixed-weights",
  description: "Picks each heuristic in proportion to a fixed weight",
  options: z.object({
    weights: z
      .array(z.number().min(0))
      .default([])
      .describe("In the order of the heuristics; one that has none gets 1"),
  }),
  create({ weights }, { heuristics, random }) {
    const own = heuristics.map((_, index) => weights[index] ?? 1);
    const total = sum(own);
    if (total === 0) throw new Error("at least one weight must be above 0.");
    const slots = new Slots();
    slots.deal(own);
    return {
      select: () => slots.spin(random),
      probabilities: () => own.map((weight) => weight / total),
    };
  },
});
