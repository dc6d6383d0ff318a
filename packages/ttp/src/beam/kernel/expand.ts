/** Lists the rounds that could come next, by a depth-first search of each line that turns back at the cut-off. */
import { isBelow, lowestBit } from "../../bits.js";
import { AWAY } from "./form.js";
import { whoIsBelow } from "./lanes.js";
import { FROM, GAMES, type Layer } from "./layer.js";
import { boundOf, orderTeams } from "./prices.js";

/** A choice's words: the bound on the rank with it, who is still free after it by team and by turn, and its game. */
const BOUND = 0;
const FREE = 1;
const WAITING = 2;
const GAME = 3;
export const CHOICE = 4;

/**
 * Goes through the lines up to `to`, or one in `spacing`, until the list is full or it has tried `most` choices. Returns
 * the line at which the next call is to go on.
 */
export function expand(layer: Layer, from: number, to: number, spacing: number, most: number): number {
  let line = from;
  for (; line < to; line += spacing) {
    const at = line * layer.lineSize;
    if (layer.top === 0) {
      const bound = boundOf(layer, at);
      layer.lowestBound = Math.min(layer.lowestBound, bound);
      if (bound >= layer.cutOff) continue;
      orderTeams(layer);
      layer.top = branch(layer, 0, bound, layer.everyone, layer.everyone);
    }
    search(layer, at, most);
    if (layer.top > 0) break;
  }
  return line;
}

function search(layer: Layer, line: number, most: number): void {
  const { stack, roundBytes } = layer;
  let top = layer.top;
  let tried = layer.tried;
  for (; top > 0 && tried < most && layer.listed < layer.listSize; tried++) {
    top -= CHOICE;
    const bound = stack[top + BOUND];
    const free = stack[top + FREE];
    const guest = stack[top + GAME] >> 5;
    const host = stack[top + GAME] & 31;
    roundBytes[guest] = host | AWAY;
    roundBytes[host] = guest;
    if (free !== 0) top = branch(layer, top, bound, free, stack[top + WAITING]);
    else if (bound < layer.cutOff) list(layer, line, bound);
  }
  layer.top = top;
  layer.tried = tried;
}

/**
 * Stacks the games of the next team that stay below the cut-off, and returns the new top. Which of a pair's two games
 * do cannot be foreseen, so each is written down and then counted or not, which leaves no branch to mispredict.
 */
function branch(layer: Layer, from: number, bound: number, free: number, waiting: number): number {
  const { lanes, games, prices } = layer;
  const team = layer.order[lowestBit(waiting)];
  const base = bound - prices[team];
  let top = from;
  let open = free & whoIsBelow(layer.pairs, team * lanes, prices, layer.cutOff - base, lanes);
  for (; open !== 0; open &= open - 1) {
    const other = lowestBit(open);
    const rest = free ^ (1 << team) ^ (1 << other);
    const later = (waiting & (waiting - 1)) ^ layer.turnBits[other];
    const without = base - prices[other];
    top = push(layer, top, without + games[team * lanes + other], rest, later, (team << 5) | other);
    top = push(layer, top, without + games[other * lanes + team], rest, later, (other << 5) | team);
  }
  return top;
}

function push(layer: Layer, top: number, bound: number, free: number, waiting: number, game: number): number {
  const { stack } = layer;
  stack[top + BOUND] = bound;
  stack[top + FREE] = free;
  stack[top + WAITING] = waiting;
  stack[top + GAME] = game;
  return top + CHOICE * isBelow(bound, layer.cutOff);
}

function list(layer: Layer, line: number, rank: number): void {
  const link = layer.listed * layer.linkSize;
  layer.ranks[layer.listed++] = rank;
  layer.links[link + FROM] = line;
  for (let word = 0; word < layer.lanes >> 2; word++) layer.links[link + GAMES + word] = layer.round[word];
}
