/** The trail holds the rounds that led to each line: a tree of links, in which a parent comes before its children. Its root is no round. */
import { FROM, GAMES, HOSTS, type Layer, PARENT } from "./kernel/layer.js";

type Trail = Pick<Layer, "trail" | "places" | "trailLength" | "linkSize" | "lines" | "lineSize" | "teams">;

export function roomIn({ trail, trailLength, linkSize }: Trail): number {
  return trail.length / linkSize - trailLength;
}

/** Each round that led to a line, first to last, as the words of its teams' forms. */
export function roundsTo({ trail, linkSize, lines, lineSize, teams }: Trail, line: number): Int32Array[] {
  if (lines[line + PARENT] < 0) return [];
  const rounds = [lines.subarray(line + HOSTS + teams, line + lineSize)];
  for (let link = lines[line + PARENT] * linkSize; link > 0; link = trail[link + FROM] * linkSize)
    rounds.push(trail.subarray(link + GAMES, link + linkSize));
  return rounds.reverse();
}

/** Drops the links that lead to none of the first `size` lines. Most lines die out within a few rounds. */
export function sweep(layer: Trail, size: number): void {
  const { trail, trailLength, places, linkSize, lines, lineSize } = layer;
  places.fill(0, 0, trailLength);
  for (let line = 0; line < size; line++) places[lines[line * lineSize + PARENT]] = 1;
  for (let link = trailLength - 1; link > 0; link--) places[trail[link * linkSize + FROM]] |= places[link];
  let kept = 1;
  places[0] = 0;
  for (let link = 1; link < trailLength; link++) {
    if (places[link] === 0) continue;
    trail[kept * linkSize + FROM] = places[trail[link * linkSize + FROM]];
    for (let word = GAMES; word < linkSize; word++)
      trail[kept * linkSize + word] = trail[link * linkSize + word];
    places[link] = kept++;
  }
  for (let at = PARENT; at < size * lineSize; at += lineSize) lines[at] = places[lines[at]];
  layer.trailLength = kept;
}
