/** Makes the next layer's lines from the shortlist. Where two lines meet, the better one is kept. */
import { byteOf, formsAfter, opponentIn } from "./form.js";
import { FROM, GAMES, HOSTS, type Layer, PARENT, RANK } from "./layer.js";

/** Makes children of a stretch of the shortlist, with ranks that count from `lowest`. */
export function extend(layer: Layer, from: number, to: number, lowest: number): void {
  const { children } = layer;
  for (let index = from; index < to; index++) {
    const link = index * layer.linkSize;
    const parent = layer.links[link + FROM];
    const rank = layer.ranks[index] - lowest;
    const newest = layer.childCount * layer.lineSize;
    writeChild(layer, newest, parent, link);
    const child = firstLike(layer, newest);
    if (child === newest) layer.childCount++;
    else if (rank >= children[child + RANK]) continue;
    if (parent !== layer.lastParent) addToTrail(layer, parent);
    children[child + RANK] = rank;
    children[child + PARENT] = layer.trailLength - 1;
  }
}

function writeChild(layer: Layer, child: number, parent: number, link: number): void {
  const { teams, lines, links, children } = layer;
  for (let team = 0; team < teams; team++) {
    const game = byteOf(links, link + GAMES, team);
    children[child + HOSTS + team] = lines[parent + HOSTS + team] ^ ((game >> 7) << opponentIn(game));
  }
  const forms = HOSTS + teams;
  for (let word = 0; word < layer.lanes >> 2; word++)
    children[child + forms + word] = formsAfter(lines[parent + forms + word], links[link + GAMES + word]);
}

/** Most lines have no child, so one enters the trail only with its first. Its forms tell its last round. */
function addToTrail(layer: Layer, line: number): void {
  const link = layer.trailLength++ * layer.linkSize;
  layer.lastParent = line;
  layer.trail[link + FROM] = layer.lines[line + PARENT];
  for (let word = 0; word < layer.lanes >> 2; word++)
    layer.trail[link + GAMES + word] = layer.lines[line + HOSTS + layer.teams + word];
}

/** The first child that stands as the newest does, which may be the newest itself. */
function firstLike(layer: Layer, newest: number): number {
  const { seen } = layer;
  const mask = layer.seenMask;
  const size = layer.lineSize;
  const hash = hashOf(layer.children, newest, size);
  let slot = hash & mask;
  for (; seen[slot] !== 0; slot = (slot + 1) & mask) {
    const child = ((seen[slot] & mask) - 1) * size;
    if (((seen[slot] ^ hash) & ~mask) === 0 && areTwins(layer.children, child, newest, size)) return child;
  }
  seen[slot] = (hash & ~mask) | (layer.childCount + 1);
  return newest;
}

function hashOf(lines: Int32Array, line: number, size: number): number {
  let hash = 0;
  for (let word = HOSTS; word < size; word++) {
    const mixed = Math.imul(lines[line + word] + (word << 24), 0x9e3779b1);
    hash = (hash + Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b)) | 0;
  }
  return hash ^ (hash >>> 15);
}

function areTwins(lines: Int32Array, one: number, other: number, size: number): boolean {
  for (let word = size - 1; word >= HOSTS; word--) {
    if (lines[one + word] !== lines[other + word]) return false;
  }
  return true;
}
