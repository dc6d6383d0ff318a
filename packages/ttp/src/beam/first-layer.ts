import { ceilLog2 } from "@homestand/core/internal";
import type { Limits } from "@homestand/league/internal";
import { firstForm } from "./kernel/form.js";
import { FREE, type Layer, LINE, WAITING } from "./kernel/layer.js";
import { formsAt, HOSTS, MAY_HOST, MAY_VISIT, stateSize } from "./kernel/states.js";

const LINKS_PER_LINE = 32;
const CANDIDATES_PER_LINE = 4;

export function bytesPerLine(teams: number): number {
  const cache = (teams * (teams + 2)) / 32;
  return 4 * (2 * (LINE + stateSize(teams)) + LINKS_PER_LINE + 2 + 2 * CANDIDATES_PER_LINE + 4 + cache);
}

const slotBitsFor = (capacity: number): number =>
  Math.max(7, Math.min(12, ceilLog2(capacity / Math.SQRT2) - 3));

/** The length of each array of a `Layer` that has up to `capacity` lines. */
export function lengthsFor(teams: number, capacity: number) {
  // A trimmed list is at most half full, and the other half must take any one line's games.
  const candidates = capacity * CANDIDATES_PER_LINE + 4 * teams;
  return {
    order: teams,
    turnBits: teams,
    allowed: 2 * teams,
    starts: teams / 2,
    steps: 2 * teams,
    regrets: 2 * teams,
    lines: capacity * LINE,
    children: capacity * LINE,
    states: capacity * stateSize(teams),
    nextStates: capacity * stateSize(teams),
    seen: 2 ** ceilLog2(2 * capacity),
    rows: (teams << slotBitsFor(capacity)) * (teams + 2),
    links: candidates,
    ranks: candidates,
    trail: capacity * LINKS_PER_LINE + 64 * teams * teams,
  };
}

export type ArrayName = keyof ReturnType<typeof lengthsFor>;

/** The layer whose one line has no game yet. `visits` are the hosts of each team. */
export function firstLayer(
  arrays: Record<ArrayName, Int32Array>,
  visits: readonly number[],
  { maxStreak, minGap }: Limits,
  order: readonly number[],
  fillRow: Layer["fillRow"],
): Layer {
  const teams = visits.length;
  const everyone = (2 ** teams - 1) | 0;
  const layer: Layer = {
    ...arrays,
    ...{ childCount: 0, seenMask: 0, isLast: 0, listed: 0, cutOff: 0, trailEnd: 0 },
    teams,
    everyone,
    maxStreak,
    avoid: minGap > 0 ? -1 : 0,
    stateSize: stateSize(teams),
    stateBytes: bytesOf(arrays.states),
    nextStateBytes: bytesOf(arrays.nextStates),
    slotBits: slotBitsFor(arrays.lines.length / LINE),
    listSize: arrays.links.length,
    fillRow,
  };
  layer.lines[FREE] = layer.lines[WAITING] = layer.states[MAY_HOST] = layer.states[MAY_VISIT] = everyone;
  for (const [turn, team] of order.entries()) {
    layer.order[turn] = team;
    layer.turnBits[team] = 1 << turn;
    layer.states[HOSTS + team] = visits[team];
    layer.stateBytes[formsAt(layer, 0) + team] = firstForm(team);
  }
  return layer;
}

const bytesOf = ({ buffer, byteOffset, byteLength }: Int32Array): Uint8Array =>
  new Uint8Array(buffer, byteOffset, byteLength);
