import type { League, Rule, Schedule } from "@homestand/league";
import { binds, type GA1 } from "@homestand/league/internal";

type FixedGame = { games: [number, number][]; inRounds: Uint8Array; min: number };

export function fixesGames(rule: Rule): rule is Rule & GA1 {
  return rule.kind === "GA1" && binds(rule) && rule.min > 0;
}

/** The hard rules that want games in certain rounds, as a seating of one pattern meets them. */
export class FixedGames {
  private readonly rules: FixedGame[] = [];
  private readonly seats: number;
  /** The round, counted from 1, in which one seat receives another. */
  private readonly rounds: Uint16Array;

  constructor({ rules }: League, pattern: Schedule) {
    this.seats = pattern.length;
    for (const rule of rules.filter(fixesGames)) {
      const inRounds = new Uint8Array(pattern[0].length + 1);
      for (const round of rule.rounds) inRounds[round + 1] = 1;
      this.rules.push({ games: rule.games, inRounds, min: rule.min });
    }
    this.rounds = new Uint16Array(this.seats * this.seats);
    for (const [seat, row] of pattern.entries()) {
      for (const [round, entry] of row.entries())
        if (entry > 0) this.rounds[seat * this.seats + entry - 1] = round + 1;
    }
  }

  /** The games that `missed` looks up. */
  get size(): number {
    return this.rules.reduce((sum, { games }) => sum + games.length, 0);
  }

  /** How many games are not in their rounds, with each team in the seat `seatOf[team]`. */
  missed(seatOf: Int32Array): number {
    const { rules, rounds, seats } = this;
    let missed = 0;
    for (const { games, inRounds, min } of rules) {
      let lacking = min;
      for (const game of games) lacking -= inRounds[rounds[seatOf[game[0]] * seats + seatOf[game[1]]]];
      if (lacking > 0) missed += lacking;
    }
    return missed;
  }
}
