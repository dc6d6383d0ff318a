import type { Heuristic, Random } from "@homestand/core";
import { firstChoice, secondChoice } from "../classic/kernel/draw.js";
import type { MoveLimits } from "../move-limits.js";
import { assignInFormat } from "./halves.js";
import type { RuledTimetable } from "./ruled-timetable.js";

/** The moves between two rounds. */

export function swapRounds(
  timetable: RuledTimetable,
  random: Random,
  { maxNewStreaks }: MoveLimits,
): Heuristic {
  const { teams, rounds } = timetable;
  return {
    propose() {
      const bits = random.bits();
      const one = firstChoice(bits, rounds);
      const other = secondRound(timetable, bits, one);
      if (timetable.isStrict()) {
        for (let team = 0; team < teams; team++) if (getsStreak(timetable, team, one, other)) return false;
      }
      for (let team = 0; team < teams; team++) {
        moveIfHost(timetable, team, one, other);
        moveIfHost(timetable, team, other, one);
      }
      return timetable.price(maxNewStreaks);
    },
  };
}

/** The games of two rounds form cycles of teams, and those of one cycle trade rounds. */
export function swapMatchRound(
  timetable: RuledTimetable,
  random: Random,
  { maxChain, maxNewStreaks }: MoveLimits,
): Heuristic {
  const { teams, rounds, draft } = timetable;
  const chain = new Int32Array(teams);
  return {
    propose() {
      const bits = random.bits();
      const one = firstChoice(bits, rounds);
      const other = secondRound(timetable, bits, one);
      const first = random.below(teams);
      const strict = timetable.isStrict();
      let links = 0;
      let team = first;
      do {
        if (2 * links + 2 > maxChain) return false;
        timetable.pricing.charge(1);
        const opponent = draft.fixture(team, one) >> 1;
        if (
          strict &&
          (getsStreak(timetable, team, one, other) || getsStreak(timetable, opponent, one, other))
        )
          return false;
        chain[links++] = team;
        team = draft.fixture(opponent, other) >> 1;
      } while (team !== first);

      // Every game of the cycle has one end in the chain.
      for (let link = 0; link < links; link++) {
        assignInFormat(timetable, chain[link], other, draft.fixture(chain[link], one));
        assignInFormat(timetable, chain[link], one, draft.fixture(chain[link], other));
      }
      return timetable.price(maxNewStreaks);
    },
  };
}

/** In a phased season it is in the same half. In a mirrored one any will do, as the twins trade places too. */
function secondRound({ shape, rounds }: RuledTimetable, bits: number, first: number): number {
  if (shape !== "phased") return secondChoice(bits, rounds, first);
  const half = rounds >> 1;
  const start = first < half ? 0 : half;
  return start + secondChoice(bits, half, first - start);
}

function getsStreak(timetable: RuledTimetable, team: number, one: number, other: number): boolean {
  const { draft } = timetable;
  const first = draft.fixture(team, one);
  const second = draft.fixture(team, other);
  if (draft.sideOf[first] === draft.sideOf[second]) return false;
  timetable.foresee(team, one, second);
  timetable.foresee(team, other, first);
  return timetable.foreseesStreak();
}

function moveIfHost(timetable: RuledTimetable, team: number, from: number, to: number): void {
  const fixture = timetable.draft.fixture(team, from);
  if (fixture & 1) assignInFormat(timetable, team, to, fixture);
}
