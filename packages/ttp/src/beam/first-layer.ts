import { ceilLog2 } from "@homestand/core/internal";
import { asBytes, type Kernel, openKernel } from "../open-kernel.js";
import { compiled } from "./compiled.js";
import { CHOICE } from "./kernel/expand.js";
import { firstForm } from "./kernel/form.js";
import * as functions from "./kernel/index.js";
import { GAMES, HOSTS, IMPOSSIBLE, type Layer, PARENT } from "./kernel/layer.js";
import { ROW_TAIL } from "./kernel/prices.js";

const LISTED_PER_LINE = 1.5;
const TRAIL_PER_LINE = 2;

export const lanesFor = (teams: number): number => 4 * Math.ceil(teams / 4);
const lineSizeFor = (teams: number): number => HOSTS + teams + lanesFor(teams) / 4;
const linkSizeFor = (teams: number): number => GAMES + lanesFor(teams) / 4;
const slotBitsFor = (capacity: number): number => Math.max(7, Math.min(13, ceilLog2(capacity) - 4));

/** The length of each array of a `Layer` that has up to `capacity` lines. */
function lengthsFor(teams: number, capacity: number) {
  const lanes = lanesFor(teams);
  const listed = Math.ceil(capacity * LISTED_PER_LINE);
  const trailLength = capacity * TRAIL_PER_LINE + 64 * teams;
  return {
    games: lanes * lanes,
    pairs: lanes * lanes,
    rowsInHand: lanes,
    hosting: lanes,
    prices: lanes,
    best: lanes,
    second: lanes,
    order: lanes,
    turnBits: lanes,
    round: lanes,
    stack: CHOICE * teams * teams,
    rows: (teams << slotBitsFor(capacity)) * (lanes + ROW_TAIL),
    lines: capacity * lineSizeFor(teams),
    children: capacity * lineSizeFor(teams),
    seen: 2 ** ceilLog2(1.5 * capacity),
    links: listed * linkSizeFor(teams),
    ranks: listed,
    trail: trailLength * linkSizeFor(teams),
    places: trailLength,
  };
}

export type BeamKernel = Kernel<Layer, typeof functions, keyof ReturnType<typeof lengthsFor>>;

export function beamKernel(teams: number, capacity: number): BeamKernel {
  return openKernel(compiled, functions, lengthsFor(teams, capacity));
}

/** The most lines that fit in so many bytes. */
export function capacityFor(teams: number, bytes: number): number {
  const wordsFor = (capacity: number): number =>
    Object.values(lengthsFor(teams, capacity)).reduce((sum, length) => sum + length);
  let capacity = 0;
  for (let more = 2 ** 22; more >= 1; more /= 2) if (4 * wordsFor(capacity + more) <= bytes) capacity += more;
  return capacity;
}

/** The layer whose one line has no game yet. `visits` are the hosts of each team. */
export function firstLayer(
  arrays: BeamKernel["arrays"],
  visits: readonly number[],
  minGap: number,
  fillRow: Layer["fillRow"],
): Layer {
  const teams = visits.length;
  const { lines, games, round } = arrays;
  games.fill(IMPOSSIBLE);
  lines.fill(0, 0, lineSizeFor(teams));
  lines[PARENT] = -1;
  for (const [team, hosts] of visits.entries()) {
    lines[HOSTS + team] = hosts;
    lines[HOSTS + teams + (team >> 2)] |= firstForm(team) << (team << 3);
  }
  return {
    ...arrays,
    ...{ childCount: 0, seenMask: 0, listed: 0, cutOff: 0, trailLength: 0, lastParent: 0 },
    ...{ markup: 0, top: 0, tried: 0, lowestBound: 0 },
    teams,
    everyone: (2 ** teams - 1) | 0,
    lanes: lanesFor(teams),
    avoidsRepeats: Math.min(1, minGap),
    lineSize: lineSizeFor(teams),
    linkSize: linkSizeFor(teams),
    slotBits: slotBitsFor(lines.length / lineSizeFor(teams)),
    listSize: arrays.ranks.length,
    roundBytes: asBytes(round),
    fillRow,
  };
}
