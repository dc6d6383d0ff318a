/** Where each team is in each round, and how far all teams would travel after a move. */
import type { Real } from "../../open-kernel.js";
import { atHome, type Board, PLACED, roundOf, TRAVEL } from "./board.js";
import { costOfTrading } from "./lanes.js";
import { guestIn, hostIn, roundIn } from "./packed-game.js";

/** Follows the fixtures, and returns their travel. */
export function loadRoutes(board: Board): Real {
  const { teams, rounds, fixtures, venues, trial, legs, distances } = board;
  for (let leg = 0; leg < 2 * teams * teams; leg++) legs[leg] = 0;
  let travel: Real = 0;
  for (let team = 0; team < teams; team++) {
    for (let round = -1; round <= rounds; round++) {
      const stop = stopOf(board, team, round);
      const isHome = round < 0 || round === rounds || atHome(board, team, round);
      const venue = isHome ? team : fixtures[team * rounds + round] >> 1;
      venues[stop] = venue;
      trial[stop] = venue;
      if (round < 0) continue;
      countLeg(board, venues[stop - 1], venue, 1);
      travel += distances[venues[stop - 1] * teams + venue];
    }
  }
  return travel;
}

/** The travel with the games that are placed. */
export function travelWithPlaced(board: Board): Real {
  const { teams, placed, trial, venues, distances } = board;
  const stride = board.rounds + 2;
  const count = board.counts[PLACED];
  let change: Real = 0;
  for (let index = 0; index < count; index++) {
    const game = placed[index];
    const host = hostIn(game);
    change +=
      detour(trial, distances, teams, host * stride + roundIn(game) + 1, host) +
      detour(trial, distances, teams, guestIn(game) * stride + roundIn(game) + 1, host);
  }
  for (let index = 0; index < count; index++) {
    const game = placed[index];
    const hostStop = hostIn(game) * stride + roundIn(game) + 1;
    const guestStop = guestIn(game) * stride + roundIn(game) + 1;
    trial[hostStop] = venues[hostStop];
    trial[guestStop] = venues[guestStop];
  }
  return board.reals[TRAVEL] + change;
}

/**
 * The travel if two teams traded all their games but the two against each other. Nothing is written.
 *
 * That move is the same as trading the two teams' cities and then the venues of those two games. The
 * first part is priced from the counts of legs, in one pass over the teams and not four over the rounds.
 */
export function travelWithTeamsSwapped(board: Board, one: number, other: number): Real {
  const { teams, legs, legLengths, distances, venues } = board;
  // The sum takes the two for third teams as well. This sets that right.
  const between = 2 * (one * teams + other);
  const stays = legs[2 * (one * teams + one)] + legs[2 * (other * teams + other)];
  let change = (legLengths[between] + legLengths[between + 1]) * (legs[between] + legs[between + 1] - stays);
  change += costOfTrading(legs, legLengths, 2 * one * teams, 2 * other * teams, 2 * teams);

  const hostRound = roundOf(board, one, other);
  const guestRound = roundOf(board, other, one);
  for (let game = 0; game < 4; game++) {
    const round = game < 2 ? hostRound : guestRound;
    const stop = stopOf(board, (game & 1) === 1 ? one : other, round);
    const host = venues[stop];
    // A neighbour's city is traded, unless it is the pair's first game, which has been set back already.
    const before = round - 1 === hostRound ? venues[stop - 1] : traded(venues[stop - 1], one, other);
    const after = round + 1 === hostRound ? venues[stop + 1] : traded(venues[stop + 1], one, other);
    const wrong = host ^ one ^ other;
    change += distances[before * teams + host] + distances[host * teams + after];
    change -= distances[before * teams + wrong] + distances[wrong * teams + after];
  }
  return board.reals[TRAVEL] + change;
}

/** Moves one stop of a route for good. */
export function send(board: Board, team: number, round: number, venue: number): void {
  const { venues } = board;
  const stop = stopOf(board, team, round);
  if (venues[stop] === venue) return;
  countLeg(board, venues[stop - 1], venues[stop], -1);
  countLeg(board, venues[stop], venues[stop + 1], -1);
  countLeg(board, venues[stop - 1], venue, 1);
  countLeg(board, venue, venues[stop + 1], 1);
  venues[stop] = venue;
  board.trial[stop] = venue;
}

function countLeg(board: Board, from: number, to: number, times: number): void {
  const { teams, legs } = board;
  legs[2 * (from * teams + to)] += times;
  legs[2 * (to * teams + from) + 1] += times;
}

/** `one` for `other`, `other` for `one`, and any other venue as it is. */
function traded(venue: number, one: number, other: number): number {
  const isEither = (((venue ^ one) - 1) | ((venue ^ other) - 1)) >> 31;
  return venue ^ ((one ^ other) & isEither);
}

function stopOf(board: Board, team: number, round: number): number {
  return team * (board.rounds + 2) + round + 1;
}

/** Moves one stop of a route to another venue, and returns what that adds to the travel. */
function detour(
  venues: Uint8Array,
  distances: Float64Array,
  teams: number,
  stop: number,
  venue: number,
): Real {
  const before = Math.imul(venues[stop - 1], teams);
  const after = venues[stop + 1];
  const old = venues[stop];
  venues[stop] = venue;
  return (
    distances[before + venue] -
    distances[before + old] +
    (distances[Math.imul(venue, teams) + after] - distances[Math.imul(old, teams) + after])
  );
}
