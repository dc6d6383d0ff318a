/**
 * A team's game is one byte: its opponent, and whether it is away. Its form is its last game with the length of its streak.
 * Four teams' bytes make a word.
 */

/** Sets of teams are 32-bit masks. */
export const MOST_TEAMS = 32;

export const AWAY = 128;
const STREAK = 96;
const EACH_BYTE = 0x01010101;

export function byteOf(words: Int32Array, at: number, team: number): number {
  return (words[at + (team >> 2)] >> (team << 3)) & 255;
}

export function opponentIn(game: number): number {
  return game & 31;
}

export function isAway(game: number): boolean {
  return game >= AWAY;
}

/** From 1 to 4. It means nothing in the first round. */
export function streakOf(form: number): number {
  return ((form & STREAK) >> 5) + 1;
}

/** A first home game wraps this streak round to 1. */
export function firstForm(team: number): number {
  return team | STREAK;
}

/** The forms of four teams after their next games. */
export function formsAfter(forms: number, games: number): number {
  const sameSide = (~(forms ^ games) >> 7) & EACH_BYTE;
  return games | (((forms & (STREAK * EACH_BYTE)) + 32 * EACH_BYTE) & (STREAK * sameSide));
}

/** The form without what makes no difference to travel: whom a team at home played last. */
export function placeOf(form: number): number {
  return form & (AWAY | STREAK | -(form >> 7));
}
