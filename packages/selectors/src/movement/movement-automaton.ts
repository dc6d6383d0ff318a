import { defineSelector, remember, z } from "@homestand/core";
import { power } from "@homestand/core/internal";
import { Slots } from "../slots.js";
import { normalise, sum } from "../wheel.js";
import { TrackRecord } from "./record.js";
import { Segment } from "./segment.js";

/** The work between two updates of the odds. It doubles from the first to the longest, so a slow move is soon found out. */
const FIRST_SEGMENT = 128;
const LONGEST_SEGMENT = 131_072;

/**
 * A learning automaton that rewards movement for the work it took. In annealing new bests are rare and gains cancel
 * out, but every kept candidate takes the search somewhere. How far is judged by the heuristic's reach r, the square
 * root of the work of one call. Its merit m is its recent kept candidates times r, for their work, as a share of the
 * best heuristic's. Its share of all work follows
 *
 *     m / (m + cutoff) × m^focus × √r × (1 + descent × its drift)
 *
 * The first factor starves a heuristic that is far below the `cutoff` (0 to 1). The `focus` (0 to 4) is low, because
 * the easiest move mostly undoes itself, and a search needs its rarer and larger ones as much. The last factor favours,
 * by the weight `descent` (0 to 1,000), a heuristic that gains more than it loses: it has not yet done all that it can.
 *
 * It remembers about `memory` changes of cost (1 or more), and goes on learning from one stage to the next.
 */
export const movementAutomaton = defineSelector({
  name: "movement-automaton",
  description: "Learns to share the work among the heuristics that keep the search moving",
  options: z.object({
    cutoff: z
      .number()
      .min(0)
      .max(1)
      .default(0.1)
      .describe("The share of the best merit below which a heuristic is starved"),
    focus: z.number().min(0).max(4).default(0.25).describe("How much more a higher merit gets; 0 is nothing"),
    descent: z.number().min(0).max(1000).default(10).describe("The weight of gaining more than it loses"),
    memory: z.number().min(1).default(4000).describe("The changes of cost over which a record fades"),
  }),
  create({ cutoff, focus, descent, memory }, { heuristics, random }) {
    const count = heuristics.length;
    const records = heuristics.map(() => new TrackRecord());
    const segment = new Segment(count);
    const odds = new Float64Array(count).fill(1 / count);
    const slots = new Slots();
    const state = { records, segment, odds, offset: 0.5, length: FIRST_SEGMENT, left: FIRST_SEGMENT };
    const { save, restore } = remember(state);

    function closeSegment(): void {
      const usual = sum(segment.work) / sum(segment.calls);
      let highest = 0;
      for (let index = 0; index < count; index++) {
        records[index].add(segment, index, memory);
        highest = Math.max(highest, records[index].merit(usual));
      }
      for (let index = 0; index < count; index++) {
        const record = records[index];
        const merit = record.merit(usual) / highest;
        const earned = (merit / (merit + cutoff)) * power(merit, focus);
        const favour = Math.sqrt(record.reach(usual)) * (1 + descent * record.drift());
        odds[index] = (earned * favour) / record.cost(usual);
      }
      normalise(odds);
      state.offset = random.next();
      slots.deal(odds, state.offset);
      segment.clear();
      state.left = state.length = Math.min(LONGEST_SEGMENT, 2 * state.length);
    }

    slots.deal(odds);
    return {
      lasting: true,
      select: () => slots.spin(random),
      learn(heuristic, outcome, gain, work = 1) {
        state.left -= segment.call(heuristic, work);
        if (outcome !== "rejected") segment.keep(heuristic, gain);
        if (state.left <= 0) closeSegment();
      },
      probabilities: () => Array.from(odds),
      save,
      restore(saved) {
        restore(saved);
        slots.deal(odds, state.offset);
      },
    };
  },
});
