/** A state is a half-built season between two rounds. It is known by its offset in an array of words. */
import { isBelow, lowestBit } from "../../bits.js";
import { afterHosting, afterVisiting, lastOpponent, streakOf } from "./form.js";
import type { Layer } from "./layer.js";

/** A state's first words, which are masks over the teams. */
export const MAY_HOST = 0;
export const MAY_VISIT = 1;
/** Then come the hosts that each team has still to visit, and then a byte for each team's form. */
export const HOSTS = 2;

export function stateSize(teams: number): number {
  return HOSTS + teams + ((teams + 3) >> 2);
}

/** The byte at which a state's forms begin. */
export function formsAt(layer: Layer, at: number): number {
  return 4 * (at + HOSTS + layer.teams);
}

/** The teams that a team could meet, as far as its last game goes. */
export function openTo(layer: Layer, form: number): number {
  return ~((1 << lastOpponent(form)) & layer.avoid);
}

export function nextTeam(layer: Layer, waiting: number): number {
  return layer.order[lowestBit(waiting)];
}

/** Who waits once the next team has met this opponent. */
export function stillWaiting(layer: Layer, waiting: number, opponent: number): number {
  return (waiting & (waiting - 1)) ^ layer.turnBits[opponent];
}

/** Writes a next state: the state at `from`, after the round that is in `steps`. */
export function writeState(layer: Layer, at: number, from: number): void {
  const words = layer.nextStates;
  const bytes = layer.nextStateBytes;
  const forms = formsAt(layer, at);
  const oldForms = formsAt(layer, from);
  let mayHost = layer.everyone;
  let mayVisit = layer.everyone;
  for (let game = 0, waiting = layer.everyone; waiting !== 0; game++) {
    const team = nextTeam(layer, waiting);
    const step = layer.steps[game];
    const opponent = step >> 1;
    const ifAtHome = (team ^ opponent) & -(step & 1);
    const host = opponent ^ ifAtHome;
    const guest = team ^ ifAtHome;
    const hosting = afterHosting(layer.stateBytes[oldForms + host], guest);
    const visiting = afterVisiting(layer.stateBytes[oldForms + guest], host);
    bytes[forms + host] = hosting;
    bytes[forms + guest] = visiting;
    words[at + HOSTS + host] = layer.states[from + HOSTS + host];
    words[at + HOSTS + guest] = layer.states[from + HOSTS + guest] ^ (1 << host);
    mayHost ^= isBelow(layer.maxStreak - 1, streakOf(hosting)) << host;
    mayVisit ^= isBelow(layer.maxStreak - 1, streakOf(visiting)) << guest;
    waiting = stillWaiting(layer, waiting, opponent);
  }
  words[at + MAY_HOST] = mayHost;
  words[at + MAY_VISIT] = mayVisit;
}

/** Whether one of the `free` teams has no legal game against another. */
export function isDeadEnd(
  layer: Layer,
  words: Int32Array,
  bytes: Uint8Array,
  at: number,
  free: number,
): boolean {
  const forms = formsAt(layer, at);
  const mayHost = words[at + MAY_HOST] & free;
  let served = 0;
  for (let guests = free & words[at + MAY_VISIT]; guests !== 0; guests &= guests - 1) {
    const guest = lowestBit(guests);
    const hosts = words[at + HOSTS + guest] & mayHost & openTo(layer, bytes[forms + guest]);
    served |= hosts | (((hosts | -hosts) >>> 31) << guest);
  }
  return served !== free;
}

export function hashOf(words: Int32Array, at: number, size: number): number {
  let hash = 0;
  for (let offset = HOSTS; offset < size; offset++)
    hash = Math.imul(hash ^ (hash >>> 15) ^ words[at + offset], 0x9e3779b1);
  return hash ^ (hash >>> 15);
}

export function areTwins(words: Int32Array, one: number, other: number, size: number): boolean {
  for (let offset = HOSTS; offset < size; offset++) {
    if (words[one + offset] !== words[other + offset]) return false;
  }
  return true;
}
