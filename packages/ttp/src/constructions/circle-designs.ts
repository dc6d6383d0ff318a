import type { Schedule } from "@homestand/league";
import { type Design, emptyPattern, play } from "./design.js";
import { TURN_CHOICES, type Turn, withSecondHalf } from "./turn.js";

/*
 * In the circle method all seats but the last form a ring. At time t the seats that add up to t meet, and the seat
 * t / 2 meets the fixed one. A seat's opponent moves on by one place in each round, so a road trip visits neighbours.
 * The designs differ in where the venues change.
 */

/** Whether `seat` is at home in a round of the first half. In its game with the fixed seat, it is its own `opponent`. */
type Hosts = (round: number, seat: number, opponent: number) => boolean;

/**
 * Venues change between bands of chords, a chord being how far apart two seats are on the ring. That follows
 * Fujiwara, Imahori, Matsui and Miyashiro (2007) and Zhao and Xiao (2023), and suits teams that lie along a line.
 * A carried one with no streak limit has one band, so that each team makes one long trip round the ring, as in the
 * construction of Imahori, Matsui and Miyashiro (arXiv 1110.0620).
 */
export function bandedCircle(seats: number, maxStreak: number, turn: Turn): Design {
  const ring = seats - 1;
  const isCarried = turn === "carried";
  const chords = seats / 2 - 1;
  // A seat meets the widest chords twice in a row. If the turn is carried, it is on the same side both times.
  const isLimited = isCarried && maxStreak < ring;
  const widest = isLimited ? Math.max(1, Math.min(maxStreak >> 1, chords - 1)) : Math.min(maxStreak, chords);
  // The fixed seat must then end a half on the side where it began.
  const fixedStreak = isCarried ? ring / (Math.ceil(ring / maxStreak) | 1) : maxStreak;
  return {
    choices: [widest, maxStreak, 2 * maxStreak, 2, TURN_CHOICES[turn]],
    cluster: 1,
    pattern([narrowing, split, offset, flipsOpener, turning]) {
      const isInOddBand = bands(chords - (widest - narrowing), maxStreak, split);
      const half = firstHalf(seats, 0, (round, seat, opponent) => {
        if (seat === opponent)
          return isOdd((round + offset + 0.5 / ring) / fixedStreak) !== (round === 0 && flipsOpener === 1);
        const chord = (seat - opponent + ring) % ring;
        return isInOddBand(chord) !== (isCarried && isOdd(round + chord));
      });
      return withSecondHalf(half, maxStreak, turn, turning);
    },
  };
}

/**
 * The ring is cut into clusters of up to `maxStreak` seats, and a team is at home against every other cluster. Each
 * road trip thus keeps to one cluster and never takes the long legs of the tour, which suits teams on a map.
 */
export function clusteredCircle(seats: number, maxStreak: number, turn: Turn): Design {
  const ring = seats - 1;
  const isCarried = turn === "carried";
  const fewest = Math.ceil(ring / maxStreak);
  const clusters = isOdd(fewest) === isCarried ? fewest + 1 : fewest;
  const slack = clusters * maxStreak - ring;
  const mostShort = Math.min(slack, clusters);
  return {
    choices: [mostShort - Math.ceil(slack / (maxStreak - 1)) + 1, ring, TURN_CHOICES[turn]],
    cluster: maxStreak,
    pattern([fewerShort, start, turning]) {
      const clusterOf = clustersOf(clusters, maxStreak, slack, mostShort - fewerShort);
      const isReversed = (round: number, sum: number): boolean =>
        isCarried && isOdd(Math.abs(round + start - sum) / ring);
      // Amid the games of its own cluster a seat changes sides. At a cluster's ends, that decides where it meets the fixed seat.
      const wanted = Array.from({ length: ring }, (_, round) => {
        const seat = (((round + start) * seats) / 2) % ring;
        const isLast = clusterOf[seat + 1] !== clusterOf[seat];
        if (!isLast && clusterOf[seat - 1] === clusterOf[seat]) return undefined;
        return isLast !== isReversed(round, 2 * seat);
      });
      const fixedVisits = inLongStreaks(wanted, maxStreak);
      const half = firstHalf(seats, start, (round, seat, opponent) => {
        if (seat === opponent) return fixedVisits[round];
        const hosts = isOdd(clusterOf[seat] + clusterOf[opponent]) === seat > opponent;
        return hosts !== isReversed(round, seat + opponent);
      });
      return withSecondHalf(half, maxStreak, turn, turning);
    },
  };
}

const isOdd = (value: number): boolean => Math.floor(value) % 2 === 1;

/**
 * Cuts the chords up to `inner` into bands of `width`. The first takes what is left, and is split in two after
 * `split` chords. A full one is always split, because the game against the fixed seat lengthens it.
 */
function bands(inner: number, width: number, split: number): (chord: number) => boolean {
  const first = inner > 0 ? ((inner - 1) % width) + 1 : 1;
  const reversed = Math.max(split % first, first === width ? 1 : 0);
  return (chord) => isOdd((inner + width - chord) / width) !== chord <= reversed;
}

/** Each seat's cluster. The last `short` clusters share the `slack`. */
function clustersOf(clusters: number, size: number, slack: number, short: number): number[] {
  const lackingBefore = (cluster: number): number =>
    cluster > clusters - short ? Math.floor(((cluster - clusters + short) * slack) / short) : 0;
  return [...Array(clusters).keys()].flatMap((cluster) =>
    new Array<number>(size - lackingBefore(cluster + 1) + lackingBefore(cluster)).fill(cluster),
  );
}

/** Fills each gap with the side before it, unless that makes too long a streak. */
function inLongStreaks(wanted: (boolean | undefined)[], maxStreak: number): boolean[] {
  const sides: boolean[] = [];
  let streak = 0;
  for (const [round, side] of wanted.entries()) {
    const before = sides.at(-1) ?? true;
    let ahead = 1;
    while (wanted[round + ahead] === before) ahead++;
    sides.push(side ?? (streak + ahead <= maxStreak ? before : !before));
    streak = sides[round] === before ? streak + 1 : 1;
  }
  return sides;
}

/** A pattern's first half, which begins at time `start`. */
function firstHalf(seats: number, start: number, hosts: Hosts): Schedule {
  const ring = seats - 1;
  const pattern = emptyPattern(seats);
  for (let round = 0; round < ring; round++) {
    for (let chord = 0; chord < seats / 2; chord++) {
      // Half of `seats` is the inverse of 2 modulo `ring`.
      const seat = (((round + start + chord) * seats) / 2) % ring;
      const opponent = (seat - chord + ring) % ring;
      play(pattern, round, seat, chord === 0 ? ring : opponent, hosts(round, seat, opponent));
    }
  }
  return pattern;
}
