import type { Schedule } from "@homestand/league";
import { type Design, emptyPattern, play } from "./design.js";

/*
 * An odd number of triples of neighbours play a circle method of their own, in blocks of six rounds. In a block two
 * triples play all their games, and nearly every road trip has three. In block b the triple b has no partner, and
 * meets the seats that are left over. One of each two triples leads: it sets out first.
 */

const MEMBERS = [0, 1, 2];
const BLOCK = 6;

/** A triple's first three rounds with the extra seat, number 3, as [host, guest]. The next three reverse them. */
// biome-ignore format: a round on each line
const WITH_ONE = [
  [[3, 0], [1, 2]],
  [[3, 1], [0, 2]],
  [[2, 3], [0, 1]],
];

/**
 * Double round robins of two triples that open with the first one away. Annealing found them for two tight clusters,
 * six teams in a row, and two rows of three.
 */
const FINALES: Schedule[] = [
  [
    [-6, -5, -4, 5, 6, 4, -3, -2, 3, 2],
    [-5, -4, -3, 4, 5, 3, -6, 1, 6, -1],
    [-4, -6, 2, 6, 4, -2, 1, 5, -1, -5],
    [3, 2, 1, -2, -3, -1, 5, 6, -5, -6],
    [2, 1, -6, -1, -2, 6, -4, -3, 4, 3],
    [1, 3, 5, -3, -1, -5, 2, -4, -2, 4],
  ],
  [
    [-5, -6, -2, 4, 6, 3, -4, -3, 5, 2],
    [-6, -4, 1, 6, -3, -5, 3, 5, 4, -1],
    [-4, -5, -6, 5, 2, -1, -2, 1, 6, 4],
    [3, 2, 5, -1, -5, -6, 1, 6, -2, -3],
    [1, 3, -4, -3, 4, 2, -6, -2, -1, 6],
    [2, 1, 3, -2, -1, 4, 5, -4, -3, -5],
  ],
  [
    [-4, -5, -6, 3, 5, -2, -3, 6, 4, 2],
    [-5, -6, -3, 5, 4, 1, -4, 3, 6, -1],
    [-6, -4, 2, -1, 6, 5, 1, -2, -5, 4],
    [1, 3, -5, 6, -2, -6, 2, 5, -1, -3],
    [2, 1, 4, -2, -1, -3, 6, -4, 3, -6],
    [3, 2, 1, -4, -3, 4, -5, -1, -2, 5],
  ],
];

/** The design for a streak limit of three, where the number of seats has one: 10, 12, 16, 18, 22, 24 and so on. */
export function tripleDesign(seats: number): Design | undefined {
  if (seats < 10) return undefined;
  if (seats % 6 === 4) return { choices: [], cluster: 3, pattern: () => triplesAndOne(seats) };
  if (seats % 6 !== 0) return undefined;
  const choices = Array.from({ length: seats / 6 }, () => 36 * FINALES.length);
  return { choices, cluster: 3, pattern: (finales) => triplesOnly(seats, finales) };
}

/**
 * The shape of Hoshino and Kawarabayashi's expander (2012). A triple's members set out a round apart, so all of them
 * visit the other triple in the same order.
 */
function triplesAndOne(seats: number): Schedule {
  const pattern = emptyPattern(seats);
  const triples = (seats - 1) / 3;
  for (let block = 0; block < triples; block++) {
    for (const [leader, follower] of pairings(triples, block))
      meet(pattern, block, leader, follower, (member, day) => member <= day && day <= member + 2);
    const [first, second, third] = seatsOf(triples, block);
    const four = block % 2 === 0 ? [first, second, third, seats - 1] : [second, first, third, seats - 1];
    for (let day = 0; day < BLOCK; day++) {
      for (const [host, guest] of WITH_ONE[day % 3])
        play(pattern, BLOCK * block + day, four[host], four[guest], day < 3);
    }
  }
  return pattern;
}

/**
 * After Zhao, Xiao and Xu (2022). A triple's members set out together. The last block has ten rounds, because it also
 * holds the games within each triple, and `finales` chooses how each pair of triples plays it.
 */
function triplesOnly(seats: number, finales: readonly number[]): Schedule {
  const pattern = emptyPattern(seats);
  const triples = seats / 3 - 1;
  const extra = MEMBERS.map((member) => seats - 3 + member);
  const last = triples - 1;
  for (let block = 0; block < last; block++) {
    for (const [leader, follower] of pairings(triples, block))
      meet(pattern, block, leader, follower, (_, day) => day < 3);
    const awayDays = block % 2 === 0 ? [0, 1, 5] : [2, 3, 4];
    meet(pattern, block, seatsOf(triples, block), extra, (_, day) => awayDays.includes(day));
  }
  const pairs = [...pairings(triples, last), [seatsOf(triples, last), extra]];
  for (const [pair, [leader, follower]] of pairs.entries()) {
    const chosen = finales[pair];
    const six = [...inOrder(leader, chosen), ...inOrder(follower, Math.floor(chosen / 6))];
    for (const [member, row] of FINALES[Math.floor(chosen / 36)].entries()) {
      for (const [day, entry] of row.entries())
        play(pattern, BLOCK * last + day, six[member], six[Math.abs(entry) - 1], entry > 0);
    }
  }
  return pattern;
}

/** The seats of the triples that meet in a block, with the leader first. */
function pairings(triples: number, block: number): number[][][] {
  const leads = (triple: number): boolean => (triple % 2 === 0 ? block < triple : block > triple);
  return [...Array(triples).keys()]
    .filter((triple) => triple !== block && leads(triple))
    .map((triple) => [seatsOf(triples, triple), seatsOf(triples, (2 * block - triple + triples) % triples)]);
}

/** Triples 0, 2, 4 and so on follow the tour, as a triple's opponents do. Their members run against it. */
function seatsOf(triples: number, triple: number): number[] {
  const place = ((triple * (triples + 1)) / 2) % triples;
  return MEMBERS.map((member) => 3 * place + 2 - member);
}

/** One of the six orders of a triple. */
function inOrder(triple: number[], order: number): number[] {
  return MEMBERS.map((member) => triple[(order + (order % 6 < 3 ? member : 2 * member)) % 3]);
}

function meet(
  pattern: Schedule,
  block: number,
  leader: number[],
  follower: number[],
  isAway: (member: number, day: number) => boolean,
): void {
  for (let day = 0; day < BLOCK; day++) {
    for (const [member, seat] of leader.entries())
      play(pattern, BLOCK * block + day, seat, follower[(day - member + 3) % 3], !isAway(member, day));
  }
}
