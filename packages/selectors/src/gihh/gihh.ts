import { defineSelector, remember, z } from "@homestand/core";
import { power } from "@homestand/core/internal";
import { divide, normalise, spin, sum } from "../wheel.js";
import { ActiveSet, tenureOf } from "./active-set.js";
import { Ledger } from "./ledger.js";
import { Relay } from "./relay.js";

/** The iterations between two updates of the chances. */
const REFRESH = 50;
const NONE = -1;

/**
 * The selection of AdapHH, also called GIHH (Mısır, Verbeeck, De Causmaecker and Vanden Berghe, 2012), after Mısır's
 * code. Its criterion is `ailla`. With τ as the share of the budget that is left, it picks in proportion to
 *
 *     ((1 + new bests) / seconds) ^ (1 + 3τ³)
 *
 * among the active heuristics. After each phase, those that did worse than the mean for their time sit out some phases,
 * and slow ones that keep failing are dropped. With `relay`, it tries more and more pairs as a phase goes on.
 *
 * These differ on purpose:
 * - Seconds are work, at 10 ns a step, so that a run can be repeated. Gains are in units of the problem's scale.
 * - There a relay applies both heuristics and judges only the result. Here the criterion judges each, so the second
 *   builds on the first only if that was kept. A rejected candidate neither gains nor loses.
 * - The chances are updated every 50 iterations, not in each. One heuristic always stays active.
 * - It tunes no heuristic's parameters and makes no restarts, which are a pipeline's job.
 */
export const gihh = defineSelector({
  name: "gihh",
  description: "Favours new bests for their work, benches weak heuristics and tries pairs (AdapHH)",
  options: z.object({ relay: z.boolean().default(true).describe("Whether to try heuristics in pairs") }),
  create(options, { heuristics, random, scale, progress = () => 0 }) {
    const count = heuristics.length;
    const phase = new Ledger(count);
    const whole = new Ledger(count);
    const active = new ActiveSet(count);
    const relay = new Relay(count);
    const odds = new Float64Array(count);
    const marks = new Int32Array(count - 1);
    const state = {
      ...{ phase, whole, active, relay, odds, marks },
      ...{ length: 500 * tenureOf(count), age: 0, relayChance: 0, opener: NONE, follows: false },
    };

    function refresh(): void {
      const left = 1 - progress();
      const exponent = 1 + 3 * left * left * left;
      for (let index = 0; index < count; index++) {
        const rate = (1 + whole.bests[index]) / whole.seconds[index];
        odds[index] = active.waits[index] > 0 ? 0 : power(rate, exponent);
      }
      normalise(odds);
      divide(marks, odds);
      state.relayChance = options.relay ? relay.chance(state.age / state.length, sum(whole.bests)) : 0;
    }
    function endPhase(): void {
      // A stage without an end is taken to be a thousand times as long as it has been.
      const spent = progress() || 1e-3;
      active.review(phase, whole, (sum(whole.seconds) * (1 - spent)) / spent);
      relay.endPhase();
      phase.clear();
      const members = active.members().length;
      const hundredth = Math.round(sum(whole.calls) / spent / 100);
      state.length = Math.max(50 * members, Math.min(500 * tenureOf(members), hundredth));
      state.age = 0;
    }

    refresh();
    return {
      select() {
        if (state.follows) return relay.follower(state.opener, whole, random);
        state.opener =
          state.relayChance > 0 && random.next() < state.relayChance ? relay.opener(random) : NONE;
        return state.opener === NONE ? spin(marks, random) : state.opener;
      },
      learn(heuristic, outcome, gain, work = 1) {
        phase.add(heuristic, outcome, gain / scale, work);
        whole.add(heuristic, outcome, gain / scale, work);
        if (state.follows && outcome === "best") relay.reward(state.opener, heuristic, whole);
        state.follows = !state.follows && state.opener !== NONE && outcome !== "best";
        if (++state.age === state.length) endPhase();
        if (state.age % REFRESH === 0) refresh();
      },
      probabilities: () => Array.from(odds),
      ...remember(state),
    };
  },
});
