/**
 * Makes the next layer's lines from the shortlist. A game changes nothing for the teams that are still free, so lines
 * share the state in which they began the round, and get one of their own only when it ends.
 */
import { FREE, type Layer, LINE, RANK, STATE, WAITING } from "./layer.js";
import { parentIn, stepIn } from "./link.js";
import { areTwins, hashOf, isDeadEnd, nextTeam, stillWaiting, writeState } from "./states.js";

/** Makes children of a stretch of the shortlist, but for dead ends. */
export function addGames(layer: Layer, from: number, to: number): void {
  const lines = layer.lines;
  for (let index = from; index < to; index++) {
    const link = layer.links[index];
    const parent = parentIn(link) * LINE;
    const opponent = stepIn(link) >> 1;
    const at = lines[parent + STATE];
    const waiting = lines[parent + WAITING];
    const free = lines[parent + FREE] ^ (1 << nextTeam(layer, waiting)) ^ (1 << opponent);
    writeChild(layer, layer.childCount, index, at, free, stillWaiting(layer, waiting, opponent));
    layer.childCount += isDeadEnd(layer, layer.states, layer.stateBytes, at, free) ? 0 : 1;
  }
}

/** The same for a round's last game. Only now can two lines have met, and then the better one is kept. */
export function endRounds(layer: Layer, from: number, to: number): void {
  const everyone = layer.everyone;
  for (let index = from; index < to; index++) {
    const link = layer.links[index];
    const at = layer.childCount * layer.stateSize;
    readRound(layer, link);
    writeState(layer, at, layer.lines[parentIn(link) * LINE + STATE]);
    if (layer.isLast === 0 && isDeadEnd(layer, layer.nextStates, layer.nextStateBytes, at, everyone))
      continue;
    const child = firstWith(layer, at);
    if (child === layer.childCount) layer.childCount++;
    else if (layer.ranks[index] >= layer.children[child * LINE + RANK]) continue;
    writeChild(layer, child, index, child * layer.stateSize, everyone, everyone);
  }
}

/** Puts the steps of the round that a link ends in `steps`. */
function readRound(layer: Layer, last: number): void {
  let link = last;
  for (let game = (layer.teams >> 1) - 1; game > 0; game--) {
    layer.steps[game] = stepIn(link);
    link = layer.trail[layer.starts[game - 1] + parentIn(link)];
  }
  layer.steps[0] = stepIn(link);
}

/** The first child with the same state as the newest, which may be the newest itself. */
function firstWith(layer: Layer, at: number): number {
  const seen = layer.seen;
  const size = layer.stateSize;
  let slot = hashOf(layer.nextStates, at, size) & layer.seenMask;
  for (; seen[slot] !== 0; slot = (slot + 1) & layer.seenMask) {
    if (areTwins(layer.nextStates, (seen[slot] - 1) * size, at, size)) return seen[slot] - 1;
  }
  seen[slot] = layer.childCount + 1;
  return layer.childCount;
}

function writeChild(
  layer: Layer,
  child: number,
  index: number,
  at: number,
  free: number,
  waiting: number,
): void {
  const children = layer.children;
  layer.trail[layer.trailEnd + child] = layer.links[index];
  children[child * LINE + RANK] = layer.ranks[index];
  children[child * LINE + STATE] = at;
  children[child * LINE + FREE] = free;
  children[child * LINE + WAITING] = waiting;
}
