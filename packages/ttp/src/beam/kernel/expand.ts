/**
 * Ranks the games that could come next. Whether one makes the cut cannot be foreseen, so each is written down and
 * then counted or not, which leaves no branch to mispredict.
 */
import { isBelow, lowestBit } from "../../bits.js";
import { placeOf } from "./form.js";
import { whoHasBit, whoIsBelow } from "./lanes.js";
import { FREE, type Layer, LINE, RANK, STATE, WAITING } from "./layer.js";
import { packLink } from "./link.js";
import { formsAt, HOSTS, MAY_HOST, MAY_VISIT, openTo } from "./states.js";

/**
 * Lists the games of a line's next team that are below the cut-off, for every line or for one in `spacing`. Returns `to`,
 * or the line that found the list full.
 */
export function expand(layer: Layer, from: number, to: number, spacing: number): number {
  const lines = layer.lines;
  let line = from;
  while (line < to) {
    // Neighbours often have the same state and the same team next, and then their games are priced only once.
    const at = lines[line * LINE + STATE];
    const turn = lowestBit(lines[line * LINE + WAITING]);
    let lowest = lines[line * LINE + RANK];
    let free = lines[line * LINE + FREE];
    let end = line + 1;
    for (; spacing === 1 && end < to; end++) {
      if (((lines[end * LINE + STATE] ^ at) | (lowestBit(lines[end * LINE + WAITING]) ^ turn)) !== 0) break;
      lowest = Math.min(lowest, lines[end * LINE + RANK]);
      free |= lines[end * LINE + FREE];
    }
    const games =
      lowest < layer.cutOff ? priceGames(layer, at, layer.order[turn], free, layer.cutOff - lowest) : 0;
    for (; line < end; line++) {
      if (layer.listed + games > layer.listSize) return line;
      listGames(layer, line, games);
    }
    line += spacing - 1;
  }
  return to;
}

/** Puts a team's games against `free` teams in `steps`, if both teams' regrets come to less than `slack`. Returns how many. */
function priceGames(layer: Layer, at: number, team: number, free: number, slack: number): number {
  const states = layer.states;
  const rows = layer.rows;
  const steps = layer.steps;
  const regrets = layer.regrets;
  const row = rowOf(layer, at, team);
  const open = free & openTo(layer, layer.stateBytes[formsAt(layer, at) + team]);
  let games = 0;

  const possibleHosts = open & layer.allowed[2 * team] & states[at + HOSTS + team] & states[at + MAY_HOST];
  for (
    let hosts = whoIsBelow(rows, row, layer.teams, possibleHosts, slack);
    hosts !== 0;
    hosts &= hosts - 1
  ) {
    const host = lowestBit(hosts);
    const regret = rows[row + host] + rows[rowOf(layer, at, host) + host];
    steps[games] = 2 * host;
    regrets[games] = regret;
    games += isBelow(regret, slack);
  }

  const hosting = rows[row + team];
  if (hosting >= slack) return games;
  const possibleGuests = open & layer.allowed[2 * team + 1] & states[at + MAY_VISIT];
  let guests = whoHasBit(states, at + HOSTS, layer.teams, possibleGuests, team);
  for (; guests !== 0; guests &= guests - 1) {
    const guest = lowestBit(guests);
    const regret = hosting + rows[rowOf(layer, at, guest) + team];
    steps[games] = 2 * guest + 1;
    regrets[games] = regret;
    games += isBelow(regret, slack);
  }
  return games;
}

function listGames(layer: Layer, line: number, games: number): void {
  const rank = layer.lines[line * LINE + RANK];
  const free = layer.lines[line * LINE + FREE];
  let listed = layer.listed;
  for (let game = 0; game < games; game++) {
    const step = layer.steps[game];
    const total = rank + layer.regrets[game];
    layer.links[listed] = packLink(line, step);
    layer.ranks[listed] = total;
    listed += isBelow(total, layer.cutOff) & (free >> (step >> 1));
  }
  layer.listed = listed;
}

/** The offset in `rows` for a team in a state. It is good until that team's next call. */
function rowOf(layer: Layer, at: number, team: number): number {
  const hosts = layer.states[at + HOSTS + team];
  const place = placeOf(layer.stateBytes[formsAt(layer, at) + team]);
  const slot = (Math.imul(hosts, 0x9e3779b1) + Math.imul(place, 0x85ebca6b)) >>> (32 - layer.slotBits);
  const row = ((team << layer.slotBits) + slot) * (layer.teams + 2);
  const key = row + layer.teams;
  if (layer.rows[key] !== hosts || layer.rows[key + 1] !== place) layer.fillRow(row, team, hosts, place);
  return row;
}
