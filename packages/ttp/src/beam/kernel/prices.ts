/**
 * Takes a line in hand, and bounds the regret of its next round. Each team gets a price, such that no game's regret is less
 * than the prices of its two teams. A round then costs at least all the prices, and each game adds only what it has above them.
 */
import { byteOf, opponentIn, placeOf } from "./form.js";
import { addRows, countAbove, foldSquare, twoLowest } from "./lanes.js";
import { HOSTS, IMPOSSIBLE, type Layer, RANK, REGRET_UNIT } from "./layer.js";

/** The words that follow a row of regrets: the regret of a home game, and the row's key. One more keeps rows aligned. */
export const AT_HOME = 0;
export const KEY_HOSTS = 1;
export const KEY_PLACE = 2;
export const ROW_TAIL = 4;

/** The most that a team's price is bid up by at once. */
const HIGHEST_BID = (3 * REGRET_UNIT) >> 3;

/**
 * A rank that hardly any child of the line is below. It stops short once that reaches the cut-off. Few rounds have no game above
 * its prices, and the markup spares the search the many that would just miss.
 */
export function boundOf(layer: Layer, line: number): number {
  const { teams, prices } = layer;
  const least = layer.lines[line + RANK] + teams * layer.markup;
  if (least >= layer.cutOff) return least;
  tabulate(layer, line);
  for (let team = 0; team < teams; team++) prices[team] = 0;
  let bound = least + settlePrices(layer);
  // A larger league has a larger search to spare, so it gets a pass for every four teams.
  for (let pass = 1; 4 * pass < teams - 3 && bound < layer.cutOff; pass++) {
    bid(layer);
    bound = least + settlePrices(layer);
  }
  for (let team = 0; team < teams; team++) prices[team] += layer.markup;
  return bound;
}

/** A team with no good second choice bids its price up, which its favourite then has to make room for. */
function bid(layer: Layer): void {
  const { prices, best, second } = layer;
  for (let team = 0, teams = layer.teams; team < teams; team++)
    prices[team] += Math.min((second[team] - best[team]) >> 2, HIGHEST_BID);
}

/** Teams with the most to lose by missing their best game go first, which leaves the fewest choices to try. */
export function orderTeams(layer: Layer): void {
  const keys = layer.second;
  const { lanes, teams } = layer;
  for (let team = 0; team < lanes; team++)
    keys[team] = team < teams ? (Math.min(keys[team] - layer.best[team], IMPOSSIBLE) << 5) | team : 0;
  for (let team = 0; team < teams; team++) {
    const turn = countAbove(keys, keys[team], lanes);
    layer.order[turn] = team;
    layer.turnBits[team] = 1 << turn;
  }
}

/** Fills `games` and `pairs`. */
function tabulate(layer: Layer, line: number): void {
  const { teams, lanes, lines, rows, games, hosting, rowsInHand, slotBits } = layer;
  const forms = line + HOSTS + teams;
  for (let team = 0; team < teams; team++) {
    const hosts = lines[line + HOSTS + team];
    const place = placeOf(byteOf(lines, forms, team));
    const slot = (Math.imul(hosts, 0x9e3779b1) + Math.imul(place, 0x85ebca6b)) >>> (32 - slotBits);
    const row = ((team << slotBits) + slot) * (lanes + ROW_TAIL);
    if (rows[row + lanes + KEY_HOSTS] !== hosts || rows[row + lanes + KEY_PLACE] !== place)
      layer.fillRow(row, team, hosts, place);
    rowsInHand[team] = row;
    hosting[team] = rows[row + lanes + AT_HOME];
  }
  const { avoidsRepeats } = layer;
  for (let team = 0; team < teams; team++) {
    addRows(games, team * lanes, rows, rowsInHand[team], hosting, lanes);
    if (avoidsRepeats === 1) games[team * lanes + opponentIn(byteOf(lines, forms, team))] = IMPOSSIBLE;
  }
  foldSquare(layer.pairs, games, lanes);
}

/** Each team takes half of what its best game has above the prices, or below. Returns their sum. */
function settlePrices(layer: Layer): number {
  const { prices, best, teams } = layer;
  twoLowest(best, layer.second, layer.pairs, prices, layer.lanes);
  let sum = 0;
  for (let team = 0; team < teams; team++) {
    const price = (prices[team] + best[team]) >> 1;
    prices[team] = price;
    sum += price;
  }
  return sum;
}
