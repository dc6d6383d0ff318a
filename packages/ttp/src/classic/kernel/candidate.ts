/**
 * A candidate is priced in steps, cheapest first, and most are dropped before the last: streaks from bit masks
 * (in the moves), then travel, and only then the exact violations.
 */
import {
  atHome,
  type Board,
  charge,
  costsTooMuch,
  NEW_TRAVEL,
  NEW_VIOLATIONS,
  PLACED,
  roundOf,
  TRAVEL,
  VIOLATIONS,
} from "./board.js";
import { guestIn, hostIn, roundIn } from "./packed-game.js";
import { loadRoutes, send, travelWithPlaced } from "./routes.js";
import { countStreaks, flipSide } from "./streaks.js";

/** Works out all else from the fixtures. */
export function recount(board: Board): void {
  const { teams, rounds, fixtures, masks, streaks, crowding } = board;
  for (let word = 0; word < teams * board.words; word++) masks[word] = 0;
  for (let team = 0; team < teams; team++) {
    for (let round = 0; round < rounds; round++) {
      const fixture = fixtures[team * rounds + round];
      write(board, team, round, fixture);
      if ((fixture & 1) === 0) continue;
      flipSide(board, team, round);
      board.draftRounds[team * teams + (fixture >> 1)] = round;
    }
  }
  let violations = 0;
  for (let team = 0; team < teams; team++) {
    crowding[team] = 0;
    for (let other = 0; other < teams; other++) {
      if (other === team) continue;
      const close = shortfall(board, roundOf(board, team, other), roundOf(board, other, team));
      crowding[team] += close;
      if (other < team) violations += close;
    }
    streaks[team] = countStreaks(board, team);
    violations += streaks[team];
  }
  board.reals[TRAVEL] = loadRoutes(board);
  board.counts[VIOLATIONS] = violations;
  forget(board);
}

/** Scores the games that are placed, or drops them. `leastViolations` is what the move already knows that they have. */
export function price(board: Board, leastViolations: number): boolean {
  const { counts } = board;
  charge(board, 2 * counts[PLACED]);
  const travel = travelWithPlaced(board);
  if (costsTooMuch(board, travel, leastViolations)) {
    counts[PLACED] = 0;
    return false;
  }
  // With the commit or discard that follows.
  charge(board, 4 * counts[PLACED]);
  board.reals[NEW_TRAVEL] = travel;
  counts[NEW_VIOLATIONS] = counts[VIOLATIONS] + draftGaps(board) + draftStreaks(board);
  return true;
}

export function discard(board: Board): void {
  const { placed, draftRounds, teams } = board;
  flipSides(board);
  for (let at = 0; at < board.counts[PLACED]; at++) {
    const host = hostIn(placed[at]);
    const guest = guestIn(placed[at]);
    draftRounds[host * teams + guest] = roundOf(board, host, guest);
  }
  forget(board);
}

export function commit(board: Board): void {
  const { placed, crowding, counts, flippedTeams } = board;
  for (let at = 0; at < counts[PLACED]; at++) {
    const round = roundIn(placed[at]);
    const host = hostIn(placed[at]);
    const guest = guestIn(placed[at]);
    const returnRound = roundOf(board, guest, host);
    const change =
      shortfall(board, round, returnRound) - shortfall(board, roundOf(board, host, guest), returnRound);
    crowding[host] += change;
    crowding[guest] += change;
    write(board, host, round, 2 * guest + 1);
    write(board, guest, round, 2 * host);
    send(board, host, round, host);
    send(board, guest, round, host);
  }
  for (let index = 0; index < board.flippedLength; index++)
    board.streaks[flippedTeams[index]] = countStreaks(board, flippedTeams[index]);
  board.reals[TRAVEL] = board.reals[NEW_TRAVEL];
  counts[VIOLATIONS] = counts[NEW_VIOLATIONS];
  forget(board);
}

function write(board: Board, team: number, round: number, fixture: number): void {
  board.fixtures[team * board.rounds + round] = fixture;
  board.roundsOf[team * 2 * board.teams + fixture] = round;
}

/** By how many rounds a pair's two games are too close. */
function shortfall(board: Board, one: number, other: number): number {
  return Math.max(0, board.minGap + 1 - Math.abs(one - other));
}

function draftGaps(board: Board): number {
  const { placed, draftRounds, teams } = board;
  let change = 0;
  for (let at = 0; at < board.counts[PLACED]; at++) {
    const round = roundIn(placed[at]);
    const game = hostIn(placed[at]) * teams + guestIn(placed[at]);
    const returnRound = draftRounds[guestIn(placed[at]) * teams + hostIn(placed[at])];
    change += shortfall(board, round, returnRound) - shortfall(board, draftRounds[game], returnRound);
    draftRounds[game] = round;
  }
  return change;
}

function draftStreaks(board: Board): number {
  const { streaks, flippedTeams } = board;
  flipSides(board);
  let change = 0;
  for (let index = 0; index < board.flippedLength; index++)
    change += countStreaks(board, flippedTeams[index]) - streaks[flippedTeams[index]];
  return change;
}

/** Flips the masks wherever the candidate changes a team's side. A second call flips them back. */
function flipSides(board: Board): void {
  const { placed } = board;
  for (let at = 0; at < board.counts[PLACED]; at++) {
    const game = placed[at];
    const round = roundIn(game);
    if (!atHome(board, hostIn(game), round)) flip(board, hostIn(game), round);
    if (atHome(board, guestIn(game), round)) flip(board, guestIn(game), round);
  }
}

function flip(board: Board, team: number, round: number): void {
  flipSide(board, team, round);
  if (board.isFlipped[team] === 1) return;
  board.isFlipped[team] = 1;
  board.flippedTeams[board.flippedLength++] = team;
}

function forget(board: Board): void {
  for (let index = 0; index < board.flippedLength; index++) board.isFlipped[board.flippedTeams[index]] = 0;
  board.flippedLength = 0;
  board.counts[PLACED] = 0;
}
