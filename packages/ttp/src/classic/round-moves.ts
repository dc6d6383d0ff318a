import type { Heuristic, Random } from "@homestand/core";
import type { MoveLimits } from "../move-limits.js";
import type { ClassicTimetable } from "./classic-timetable.js";
import { firstChoice, secondChoice } from "./draw.js";

/** The moves between two rounds. Each gives up at the first team whose streaks rule it out. */

export function swapRounds(
  timetable: ClassicTimetable,
  random: Random,
  { maxNewStreaks }: MoveLimits,
): Heuristic {
  const { teams, rounds, fixtures, streaks, pricing } = timetable;
  return {
    propose() {
      const bits = random.bits();
      const one = firstChoice(bits, rounds);
      const other = secondChoice(bits, rounds, one);
      let after = 0;
      let added = 0;
      for (let team = 0; team < teams; team++) {
        pricing.charge(1);
        const count = streaks.countTraded(team, one, other);
        after += count;
        added += count - streaks.counts[team];
        if (count > 0 && (added > maxNewStreaks || timetable.isHopeless(after, teams))) return false;
      }
      for (let team = 0, row = 0; team < teams; team++, row += rounds) {
        if (fixtures[row + one] & 1) timetable.assign(team, other, fixtures[row + one]);
        if (fixtures[row + other] & 1) timetable.assign(team, one, fixtures[row + other]);
      }
      return timetable.price(after);
    },
  };
}

/** One team's games in two rounds trade places, and so do those of every team that this gives two games at once. */
export function swapMatchRound(
  timetable: ClassicTimetable,
  random: Random,
  { maxChain, maxNewStreaks }: MoveLimits,
): Heuristic {
  const { teams, rounds, fixtures, streaks, crowding, current, pricing } = timetable;
  const chain = new Int32Array(teams);
  return {
    propose() {
      const bits = random.bits();
      const one = firstChoice(bits, rounds);
      const other = secondChoice(bits, rounds, one);
      const first = random.below(teams);
      let length = 0;
      let after = 0;
      let added = 0;
      let crowded = 0;
      let team = first;
      do {
        if (length >= maxChain) return false;
        pricing.charge(2);
        const partner = fixtures[team * rounds + one] >> 1;
        chain[length++] = team;
        chain[length++] = partner;
        const count = streaks.countTraded(team, one, other) + streaks.countTraded(partner, one, other);
        after += count;
        added += count - streaks.counts[team] - streaks.counts[partner];
        crowded += crowding[team] + crowding[partner];
        if (count > 0 && (added > maxNewStreaks || timetable.isHopeless(after, teams))) return false;
        team = fixtures[partner * rounds + other] >> 1;
      } while (team !== first);

      for (let link = 0; link < length; link += 2) {
        timetable.assign(chain[link], other, fixtures[chain[link] * rounds + one]);
        timetable.assign(chain[link + 1], one, fixtures[chain[link + 1] * rounds + other]);
      }
      // Only a pair within the chain can move apart, and both of its teams have counted it.
      return timetable.price(Math.max(after, current.violations + added - (crowded >> 1)));
    },
  };
}
