/** A team's form in a half-built season, in one byte: its last opponent, and the length and side of its streak. */

/** Sets of teams are 32-bit masks. */
export const MOST_TEAMS = 32;

const AWAY = 128;
const STREAK = 96;

export function lastOpponent(form: number): number {
  return form & 31;
}

/** From 1 to 4. It means nothing in the first round. */
export function streakOf(form: number): number {
  return ((form & STREAK) >> 5) + 1;
}

export function isAway(form: number): boolean {
  return form >= AWAY;
}

/** A first home game wraps this streak round to 1. */
export function firstForm(team: number): number {
  return team | STREAK;
}

export function afterHosting(form: number, guest: number): number {
  return guest | ((form + 32) & STREAK & ((form >> 7) - 1));
}

export function afterVisiting(form: number, host: number): number {
  return host | AWAY | ((form + 32) & STREAK & -(form >> 7));
}

/** The form without what makes no difference to travel: whom a team at home played last. */
export function placeOf(form: number): number {
  return form & (AWAY | STREAK | -(form >> 7));
}
