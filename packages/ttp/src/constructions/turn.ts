import type { Schedule } from "@homestand/league";
import { play } from "./design.js";

/**
 * How a circle design avoids long streaks where the season turns into its second half.
 *
 * - `shifted`: the second half starts a few rounds out of step. It costs the least, but is not mirrored.
 * - `carried`: a seat's venues are reversed each time that its opponents have gone round the ring, so that a mirrored
 *   second half simply carries on from the first.
 * - `mended`: the second half is mirrored, and each seat with too long a streak changes the host of one game.
 */
export type Turn = "shifted" | "carried" | "mended";

/** The rounds of the first half, counted from its start, that may open a shifted second: others cut too many trips. */
const SHIFTS = [-2, -1, 0, 1, 2, -3, -4];

/** In how many ways each turn can be made. */
export const TURN_CHOICES: Record<Turn, number> = { shifted: 2 * SHIFTS.length, carried: 1, mended: 2 };

/** Fills in the second half of a pattern that has its first. */
export function withSecondHalf(pattern: Schedule, maxStreak: number, turn: Turn, chosen: number): Schedule {
  const half = pattern.length - 1;
  const [shift, direction] = turn === "shifted" ? [SHIFTS[chosen >> 1], chosen & 1 ? -1 : 1] : [0, 1];
  for (const row of pattern)
    for (let round = 0; round < half; round++)
      row[half + round] = -row[(shift + direction * round + 3 * half) % half];
  if (turn === "mended") mend(pattern, maxStreak, chosen === 0 ? [0, half - 1] : [half - 1, 0]);
  return pattern;
}

/** Gives a game in one of `rounds` the other host, wherever that shortens its two seats' over-long streaks. */
function mend(pattern: Schedule, maxStreak: number, rounds: number[]): void {
  const excessOf = (seat: number): number => {
    const row = pattern[seat];
    let excess = 0;
    for (let round = 1, streak = 1; round < row.length; round++) {
      streak = row[round] * row[round - 1] > 0 ? streak + 1 : 1;
      if (streak > maxStreak) excess++;
    }
    return excess;
  };
  for (const [seat, row] of pattern.entries()) {
    for (const round of rounds) {
      if (excessOf(seat) === 0) break;
      const opponent = Math.abs(row[round]) - 1;
      const reverse = (): void => {
        for (const leg of [round, round + row.length / 2]) play(pattern, leg, seat, opponent, row[leg] < 0);
      };
      const before = excessOf(seat) + excessOf(opponent);
      reverse();
      if (excessOf(seat) + excessOf(opponent) >= before) reverse();
    }
  }
}
