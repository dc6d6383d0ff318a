import type { Heuristic, Random } from "@homestand/core";
import { firstChoice, secondChoice } from "../classic/kernel/draw.js";
import type { MoveLimits } from "../move-limits.js";
import { assignInFormat, meetingNear } from "./halves.js";
import type { RuledTimetable } from "./ruled-timetable.js";

/** The moves between two teams. */

export function swapHomes(
  timetable: RuledTimetable,
  random: Random,
  { maxNewStreaks }: MoveLimits,
): Heuristic {
  const { draft } = timetable;
  return {
    propose() {
      const bits = random.bits();
      const one = firstChoice(bits, draft.real);
      const other = secondChoice(bits, draft.real, one);
      const hosting = timetable.roundOf(one, other);
      const visiting = timetable.roundOf(other, one);
      if (hosting >= 0) timetable.place(hosting, other, one);
      if (visiting >= 0) timetable.place(visiting, one, other);
      return timetable.price(maxNewStreaks);
    },
  };
}

export function swapTeams(
  timetable: RuledTimetable,
  random: Random,
  { maxNewStreaks }: MoveLimits,
): Heuristic {
  const { teams, rounds, draft } = timetable;
  const meetings = new Int32Array(2);
  return {
    propose() {
      const bits = random.bits();
      const one = firstChoice(bits, teams);
      const other = secondChoice(bits, teams, one);
      let count = 0;
      for (let side = 0; side < 2; side++) {
        meetings[count] = draft.roundOf(one, (other << 1) | side);
        if (meetings[count] >= 0) count++;
      }
      if (timetable.isStrict() && timetable.tradeAddsStreak(one, other, meetings, count, true)) return false;
      for (let round = 0; round < rounds; round++) {
        if (draft.fixture(one, round) >> 1 === other) continue;
        draft.assign(one, round, draft.fixture(other, round));
        draft.assign(other, round, draft.fixture(one, round));
      }
      return timetable.price(maxNewStreaks);
    },
  };
}

export function swapMatch(timetable: RuledTimetable, random: Random, limits: MoveLimits): Heuristic {
  return new ChainSwap(timetable, random, limits, "plain");
}

export function swapMatchShort(timetable: RuledTimetable, random: Random, limits: MoveLimits): Heuristic {
  return new ChainSwap(timetable, random, limits, "short");
}

export function swapOpponents(timetable: RuledTimetable, random: Random, limits: MoveLimits): Heuristic {
  return new ChainSwap(timetable, random, limits, "same hosts");
}

/**
 * Two teams trade their games in one round, and then in each round where one of them now has a game twice.
 * Outside a double round robin the chain stays in one half, and follows opponents whatever the venue.
 */
class ChainSwap implements Heuristic {
  private readonly chain: Int32Array;
  private length = 0;

  constructor(
    private readonly timetable: RuledTimetable,
    private readonly random: Random,
    private readonly limits: MoveLimits,
    private readonly variant: "plain" | "short" | "same hosts",
  ) {
    this.chain = new Int32Array(timetable.rounds);
  }

  propose(): boolean {
    const { timetable, random } = this;
    const bits = random.bits();
    const one = firstChoice(bits, timetable.teams);
    const other = secondChoice(bits, timetable.teams, one);
    const first = random.below(timetable.rounds);
    if (timetable.opponent(one, first) === other || !this.follow(one, other, first)) return false;
    const foreseeable = this.variant === "plain" && timetable.isStrict();
    if (foreseeable && timetable.tradeAddsStreak(one, other, this.chain, this.length, false)) return false;
    if (timetable.shape === "double") this.tradeInDouble(one, other);
    else {
      for (let link = 0; link < this.length; link++) {
        this.takeInHalf(one, other, this.chain[link]);
        this.takeInHalf(other, one, this.chain[link]);
      }
    }
    return timetable.price(this.limits.maxNewStreaks);
  }

  /** Finds the chain. False means that it is too long. */
  private follow(one: number, other: number, first: number): boolean {
    const { timetable, chain } = this;
    const { draft } = timetable;
    const inHalf = timetable.shape !== "double";
    const anyVenue = +(inHalf || this.variant === "short");
    const given = draft.fixture(one, first) | anyVenue;
    for (let length = 0, round = first; length < this.limits.maxChain; ) {
      timetable.pricing.charge(1);
      chain[length++] = round;
      const taken = draft.fixture(other, round);
      if ((taken | anyVenue) === given) {
        this.length = length;
        return true;
      }
      round = inHalf ? meetingNear(timetable, one, taken >> 1, first) : draft.roundOf(one, taken);
    }
    return false;
  }

  /** A short chain, after Langford (2010), may leave each team with one game twice: one of the two is flipped. */
  private tradeInDouble(one: number, other: number): void {
    const { chain, length } = this;
    const { draft } = this.timetable;
    for (let link = 0; link < length; link++) {
      draft.assign(one, chain[link], draft.fixture(other, chain[link]));
      draft.assign(other, chain[link], draft.fixture(one, chain[link]));
    }
    const given = draft.fixture(one, chain[0]);
    if (draft.fixture(other, chain[length - 1]) === given) return;
    const coins = this.random.bits();
    draft.assign(one, coins & 1 ? chain[length - 1] : draft.roundOf(one, given ^ 1), given);
    draft.assign(other, coins & 2 ? chain[0] : draft.roundOf(other, given), given ^ 1);
  }

  private takeInHalf(team: number, giver: number, round: number): void {
    const { timetable } = this;
    const { draft } = timetable;
    const taken = draft.fixture(giver, round);
    if (this.variant === "same hosts") {
      const own = draft.fixture(team, meetingNear(timetable, team, taken >> 1, round));
      assignInFormat(timetable, team, round, own);
      return;
    }
    assignInFormat(timetable, team, round, taken);
    if (timetable.shape !== "phased") return;
    // If the team has this very game in the other half, that one changes venue (Rosati et al., 2022).
    const half = timetable.rounds >> 1;
    const twin = draft.roundOf(team, taken);
    if (twin < half !== round < half) draft.assign(team, twin, taken ^ 1);
  }
}
