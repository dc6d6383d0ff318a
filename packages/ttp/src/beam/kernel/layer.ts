/**
 * A line is a half-built season between two rounds, known by its offset in an array. Its words are its rank, its parent's
 * place in the trail, the hosts that each team has still to visit, and then a byte for each team's form.
 */
export const RANK = 0;
export const PARENT = 1;
export const HOSTS = 2;

/** A link is one round of a line. Its words are the line that it follows, and then a byte for each team's game. */
export const FROM = 0;
export const GAMES = 1;

/** Regrets are whole numbers, and this one is for losing all but 1/e of the weight. */
export const REGRET_UNIT = 1 << 11;
/** The regret of a game that may not be played. One for each of 32 teams can be added up, twice over. */
export const IMPOSSIBLE = 1 << 24;

/** All that the kernel reads and writes. */
export interface Layer {
  teams: number;
  everyone: number;
  /** The teams, rounded up to a multiple of four: the length of a row in every table by team. */
  lanes: number;
  /** 1 when a team may not meet its last opponent again at once. */
  avoidsRepeats: number;

  /** What is added to every price. */
  markup: number;

  lines: Int32Array;
  children: Int32Array;
  lineSize: number;
  childCount: number;
  /** A hash table of the children. An entry has the top of the hash, and the child plus one where `seenMask` has its bits. */
  seen: Int32Array;
  seenMask: number;

  /** The cache of `Regrets`, with 2^`slotBits` rows for each team. */
  rows: Int32Array;
  slotBits: number;
  fillRow(row: number, team: number, hosts: number, place: number): void;

  /** The arrays of the `Shortlist`, how many links they hold and could hold, and its cut-off. */
  links: Int32Array;
  ranks: Int32Array;
  linkSize: number;
  listed: number;
  listSize: number;
  cutOff: number;

  /** The trail, and a word for each of its links that a sweep works in. */
  trail: Int32Array;
  places: Int32Array;
  /** The links in the trail, and the line whose round came last. */
  trailLength: number;
  lastParent: number;

  /** The line in hand. Its games' regrets by guest and host, and by pair for the better of a pair's two games. */
  games: Int32Array;
  pairs: Int32Array;
  /** Each team's row of regrets, its regret at home, its price, and its two best offers. */
  rowsInHand: Int32Array;
  hosting: Int32Array;
  prices: Int32Array;
  best: Int32Array;
  second: Int32Array;
  /** The teams in the order in which they get their game, and each team's bit in a mask of such turns. */
  order: Int32Array;
  turnBits: Int32Array;
  /** The round being put together, as words and as bytes, and the choices still to try. */
  round: Int32Array;
  roundBytes: Uint8Array;
  stack: Int32Array;
  /** Where the stack ends, how many choices were tried, and the lowest bound of any line. */
  top: number;
  tried: number;
  lowestBound: number;
}
