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
  // The first is feasible from the start. A season that could be mirrored may be the best of those that need not be.
  const designs = [
    bandedCircle(seats, maxStreak, "carried"),
    clusteredCircle(seats, maxStreak, "carried"),
    ...(league.format === "mirrored"
      ? [clusteredCircle(seats, maxStreak, "mended")]
      : [bandedCircle(seats, maxStreak, "shifted"), clusteredCircle(seats, maxStreak, "shifted")]),
  ];
  return { name: "tour circle", build: (context) => searchDesigns(league, designs, context) };
}
