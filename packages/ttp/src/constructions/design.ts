import type { Schedule } from "@homestand/league";

/** A family of patterns. A pattern is a double round robin of seats, which are numbered along a tour. */
export interface Design {
  /** How many values each free choice has. Some choices break the streak limit or the gap. */
  readonly choices: readonly number[];
  /** How many seats in a row belong together, so that their teams do best to move as one. */
  readonly cluster: number;
  pattern(chosen: readonly number[]): Schedule;
}

export function emptyPattern(seats: number): Schedule {
  return Array.from({ length: seats }, () => new Array<number>(2 * seats - 2).fill(0));
}

/** Enters a game at the venue of `seat` if it is `atHome`, and otherwise at its opponent's. */
export function play(
  pattern: Schedule,
  round: number,
  seat: number,
  opponent: number,
  atHome: boolean,
): void {
  const side = atHome ? 1 : -1;
  pattern[seat][round] = side * (opponent + 1);
  pattern[opponent][round] = -side * (seat + 1);
}
