import type { Heuristic, Random } from "@homestand/core";
import type { MoveLimits } from "../move-limits.js";
import type { ClassicTimetable } from "./classic-timetable.js";
import { firstChoice, secondChoice } from "./draw.js";

/** The moves between two teams. Each tests the streaks that it would make before it places a game. */

export function swapHomes(
  timetable: ClassicTimetable,
  random: Random,
  { maxNewStreaks }: MoveLimits,
): Heuristic {
  const { teams, streaks, current, pricing } = timetable;
  return {
    propose() {
      const bits = random.bits();
      const one = firstChoice(bits, teams);
      const other = secondChoice(bits, teams, one);
      const hosting = timetable.roundOf(one, other);
      const visiting = timetable.roundOf(other, one);
      pricing.charge(2);
      const after =
        streaks.countFlipped(one, hosting, visiting) + streaks.countFlipped(other, hosting, visiting);
      const added = after - streaks.counts[one] - streaks.counts[other];
      const violations = current.violations + added;
      if (added > maxNewStreaks || timetable.isHopeless(violations, 2)) return false;
      timetable.place(hosting, other, one);
      timetable.place(visiting, one, other);
      return timetable.price(violations);
    },
  };
}

export function swapTeams(
  timetable: ClassicTimetable,
  random: Random,
  { maxNewStreaks }: MoveLimits,
): Heuristic {
  const { teams, rounds, fixtures, streaks, current, pricing } = timetable;
  return {
    propose() {
      const bits = random.bits();
      const one = firstChoice(bits, teams);
      const other = secondChoice(bits, teams, one);
      const hosting = timetable.roundOf(one, other);
      const visiting = timetable.roundOf(other, one);
      pricing.charge(2);
      // Each takes the other's pattern, but for their own two games. No pair's games come closer.
      const after =
        streaks.countFlipped(one, hosting, visiting) + streaks.countFlipped(other, hosting, visiting);
      const added = after - streaks.counts[one] - streaks.counts[other];
      const violations = current.violations + added;
      if (added > maxNewStreaks || timetable.isHopeless(violations, rounds)) return false;

      if (timetable.teamSwapTravelsTooFar(one, other, violations)) return false;

      for (let round = 0; round < rounds; round++) {
        if (round === hosting || round === visiting) continue;
        timetable.assign(one, round, fixtures[other * rounds + round]);
        timetable.assign(other, round, fixtures[one * rounds + round]);
      }
      return timetable.price(violations);
    },
  };
}

/** Two teams trade their games in one round, and then in each round where one of them now has a game twice. */
export function swapMatch(
  timetable: ClassicTimetable,
  random: Random,
  { maxChain, maxNewStreaks }: MoveLimits,
): Heuristic {
  const { teams, rounds, fixtures, roundsOf, streaks, crowding, current, pricing } = timetable;
  const chain = new Int32Array(rounds);
  return {
    propose() {
      const bits = random.bits();
      const one = firstChoice(bits, teams);
      const other = secondChoice(bits, teams, one);
      const first = random.below(rounds);
      const ownRow = one * rounds;
      const otherRow = other * rounds;
      if (fixtures[ownRow + first] >> 1 === other) return false;

      // The chain is a cycle. Walking it both ways at once halves the wait for one load after another.
      streaks.unmarkAll();
      streaks.mark(first);
      chain[0] = first;
      let length = 1;
      for (let ahead = first, behind = first; length <= maxChain; ) {
        ahead = roundsOf[2 * teams * one + fixtures[otherRow + ahead]];
        if (ahead === behind) break;
        behind = roundsOf[2 * teams * other + fixtures[ownRow + behind]];
        streaks.mark(ahead);
        chain[length++] = ahead;
        if (ahead === behind) break;
        streaks.mark(behind);
        chain[length++] = behind;
      }
      pricing.charge(2 + (length >> 1));
      if (length > maxChain) return false;

      const after = streaks.countExchanged(one, other, -1) + streaks.countExchanged(other, one, -1);
      const added = after - streaks.counts[one] - streaks.counts[other];
      const violations = Math.max(0, current.violations + added - crowding[one] - crowding[other]);
      if (added > maxNewStreaks || timetable.isHopeless(violations, 2 * length)) return false;
      // A chain through every round is SwapTeams, which can be priced far faster.
      if (length === rounds - 2 && timetable.teamSwapTravelsTooFar(one, other, violations)) return false;

      for (let link = 0; link < length; link++) {
        timetable.assign(one, chain[link], fixtures[otherRow + chain[link]]);
        timetable.assign(other, chain[link], fixtures[ownRow + chain[link]]);
      }
      return timetable.price(violations);
    },
  };
}

/**
 * SwapMatch with a shorter chain, after Langford (2010). The chain closes at either game against the first
 * opponent. If that leaves each of the two teams with the same game twice, one venue of each is flipped.
 */
export function swapMatchShort(
  timetable: ClassicTimetable,
  random: Random,
  { maxChain, maxNewStreaks }: MoveLimits,
): Heuristic {
  const { teams, rounds, fixtures, roundsOf, streaks, crowding, current, pricing } = timetable;
  const chain = new Int32Array(rounds);
  return {
    propose() {
      const bits = random.bits();
      const one = firstChoice(bits, teams);
      const other = secondChoice(bits, teams, one);
      const first = random.below(rounds);
      const ownRow = one * rounds;
      const otherRow = other * rounds;
      const given = fixtures[ownRow + first];
      const third = given >> 1;
      if (third === other) return false;

      let length = 0;
      let last = first;
      streaks.unmarkAll();
      for (;;) {
        if (length === maxChain) return false;
        pricing.charge(1);
        chain[length++] = last;
        streaks.mark(last);
        const taken = fixtures[otherRow + last];
        if (taken >> 1 === third) break;
        last = roundsOf[one * 2 * teams + taken];
      }

      let ownFlip = -1;
      let otherFlip = -1;
      let added = -streaks.counts[one] - streaks.counts[other];
      if (fixtures[otherRow + last] !== given) {
        const coins = random.bits();
        ownFlip = coins & 1 ? last : roundsOf[one * 2 * teams + (given ^ 1)];
        otherFlip = coins & 2 ? first : roundsOf[other * 2 * teams + given];
        added += streaks.countFlipped(third, ownFlip, otherFlip) - streaks.counts[third];
      }
      added += streaks.countExchanged(one, other, ownFlip) + streaks.countExchanged(other, one, otherFlip);
      const violations = Math.max(0, current.violations + added - crowding[one] - crowding[other]);
      if (added > maxNewStreaks || timetable.isHopeless(violations, 2 * length + 2)) return false;

      for (let link = 0; link < length; link++) {
        const round = chain[link];
        timetable.assign(one, round, fixtures[otherRow + round] ^ +(round === ownFlip));
        timetable.assign(other, round, fixtures[ownRow + round] ^ +(round === otherFlip));
      }
      if (ownFlip >= 0 && ownFlip !== last) timetable.assign(one, ownFlip, given);
      if (otherFlip >= 0 && otherFlip !== first) timetable.assign(other, otherFlip, given ^ 1);
      return timetable.price(violations);
    },
  };
}
