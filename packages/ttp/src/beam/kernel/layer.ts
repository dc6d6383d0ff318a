/**
 * The files of this folder are the beam's inner loops. They run as they are, and `npm run kernel` also compiles them to
 * WebAssembly. So they keep to what means the same in both: plain functions, 32-bit integers and the arrays of a `Layer`.
 */

/** A line's words: its rank, its state, and who has no game yet in this round, by team and by turn. */
export const RANK = 0;
export const STATE = 1;
export const FREE = 2;
export const WAITING = 3;
export const LINE = 4;

/** All that the kernel reads and writes. It changes only two of the numbers: `listed` and `childCount`. */
export interface Layer {
  teams: number;
  everyone: number;
  maxStreak: number;
  /** All bits when a team may not meet its last opponent again at once, and none when it may. */
  avoid: number;
  /** The teams in the order in which they get their game, and each team's bit in a mask of such turns. */
  order: Int32Array;
  turnBits: Int32Array;
  /** For each team, a mask of the hosts and one of the guests that it is allowed in this round. */
  allowed: Int32Array;

  lines: Int32Array;
  children: Int32Array;
  childCount: number;

  /** Where the seasons stood when this round began, and will when it ends. Each is also seen as bytes. */
  states: Int32Array;
  stateBytes: Uint8Array;
  nextStates: Int32Array;
  nextStateBytes: Uint8Array;
  stateSize: number;
  /** A hash table of the next states, by child plus one. */
  seen: Int32Array;
  seenMask: number;
  /** 1 in the season's last layer, where no team has a game left and none is stuck. */
  isLast: number;

  /** The cache of `Regrets`, with 2^`slotBits` rows for each team. */
  rows: Int32Array;
  slotBits: number;
  fillRow(row: number, team: number, hosts: number, place: number): void;

  /** The arrays of the `Shortlist`, how many candidates they hold and could hold, and its cut-off. */
  links: Int32Array;
  ranks: Int32Array;
  listed: number;
  listSize: number;
  cutOff: number;

  /** The links of the `Trail`, where each layer of this round begins in them, and where the children's go. */
  trail: Int32Array;
  starts: Int32Array;
  trailEnd: number;

  /** Room to work in: some steps, and the regret of each. */
  steps: Int32Array;
  regrets: Int32Array;
}
