import { log } from "@homestand/core/internal";
import { lowestBit, popCount } from "../bits.js";
import type { Completions } from "./completions.js";
import { isAway, lastOpponent, streakOf } from "./kernel/form.js";

/** The regret of a game that leaves a team no way to finish. A few can be added in 31 bits. */
export const IMPOSSIBLE = 2 ** 28;
/** Regrets are whole numbers, and this one is for losing all but 1/e of the weight. */
export const REGRET_UNIT = 2 ** 13;

/**
 * How much of a team's prospects each next game gives up: minus the logarithm of the share of its
 * completions, by weight, that begin with that game. Over a whole season regrets add up to the travel,
 * scaled and shifted. The lines of a beam share few standings, so each is worked out once in a round.
 */
export class Regrets {
  private readonly teams: number;
  private readonly stride: number;
  private round = 0;
  private rowsFilled = 0;

  /** In one of the `rows`, entry `host` is for a visit to that host and the team's own is for a home game. Its key follows. */
  constructor(
    private readonly completions: readonly Completions[],
    private readonly rounds: number,
    private readonly maxStreak: number,
    private readonly rows: Int32Array,
  ) {
    this.teams = completions.length;
    this.stride = this.teams + 2;
  }

  /** The iterations that filling rows has taken so far. */
  work(): number {
    return this.completions.reduce((sum, { lookUps }) => sum + lookUps / 8, 3 * this.rowsFilled);
  }

  startRound(round: number): void {
    const { rows, stride } = this;
    this.round = round;
    for (let key = stride - 1; key < rows.length; key += stride) rows[key] = -1;
  }

  /** Fills the row at this offset for a team that has yet to play in this round. */
  fillRow(row: number, team: number, hosts: number, place: number): void {
    const { rows, teams, maxStreak, round } = this;
    const own = this.completions[team];
    let left = 0;
    for (let open = hosts; open !== 0; open &= open - 1) left |= 1 << own.positionOf[lowestBit(open)];
    const away = isAway(place);
    const at = away ? own.positionOf[lastOpponent(place)] : own.home;
    const homeStreak = away || round === 0 ? 0 : streakOf(place);
    const room = maxStreak - (away ? streakOf(place) : 0);
    const homeGames = this.rounds - round - popCount(hosts);
    // The very weight that the game before led to, so that the sum of regrets telescopes even if tables are split.
    const before = away ? own.fromRoad(left, at, room, homeGames) : own.fromHome(left, homeGames, homeStreak);

    for (let host = 0; host < teams; host++) rows[row + host] = IMPOSSIBLE;
    if (homeGames > 0 && homeStreak < maxStreak) {
      // Any of the guests still to come could be the next.
      const weight =
        (own.legs[at * teams + own.home] * own.fromHome(left, homeGames - 1, homeStreak + 1)) / homeGames;
      rows[row + team] = regretOf(weight / before);
    }
    for (let open = room > 0 ? own.onward(left, at) : 0; open !== 0; open &= open - 1) {
      const host = lowestBit(open);
      const weight =
        own.legs[at * teams + host] * own.fromRoad(left ^ (1 << host), host, room - 1, homeGames);
      rows[row + own.hosts[host]] = regretOf(weight / before);
    }
    rows[row + teams] = hosts;
    rows[row + teams + 1] = place;
    this.rowsFilled++;
  }
}

function regretOf(share: number): number {
  return share > 0 && share < Infinity ? Math.round(-REGRET_UNIT * log(share)) : IMPOSSIBLE;
}
