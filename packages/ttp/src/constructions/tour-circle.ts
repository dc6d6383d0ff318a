import type { Construction } from "@homestand/core";
import type { League, Schedule } from "@homestand/league";
import { limitsOf } from "@homestand/league/internal";
import { bandedCircle, clusteredCircle } from "./circle-designs.js";
import { searchDesigns } from "./design-search.js";

/**
 * The circle method with the teams seated along a short travelling-salesman tour, for any format and with byes. It
 * tries patterns, tours and seatings until the stage's budget is spent, and weighs each by all of the league's rules.
 */
export function tourCircle(league: League): Construction<Schedule> {
  const seats = league.teams.length + (league.teams.length % 2);
  const maxStreak = Math.max(2, limitsOf(league).maxStreak);
  // A season that could be mirrored may well be the best of those that need not be.
  const designs = (league.format === "mirrored" ? [true] : [true, false]).flatMap((mirrored) => [
    bandedCircle(seats, maxStreak, mirrored),
    clusteredCircle(seats, maxStreak, mirrored),
  ]);
  return { name: "tour circle", build: (context) => searchDesigns(league, designs, context) };
}
