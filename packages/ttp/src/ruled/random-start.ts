import type { Construction } from "@homestand/core";
import type { League, Schedule } from "@homestand/league";
import { randomSeason } from "../constructions/random-season.js";
import { fitted } from "./first-schedule.js";

/** A season with no structure, in the league's format. It may break any rule. */
export function randomStart(league: League): Construction<Schedule> {
  const teams = league.teams.length % 2 === 0 ? league.teams : [...league.teams, { name: "bye" }];
  const { name, build } = randomSeason({ ...league, teams });
  return {
    name,
    *build(context) {
      const phased = yield* build(context);
      const mirror = (row: number[]): number[] =>
        row.map((entry, round) => (round < teams.length - 1 ? entry : -row[round - teams.length + 1]));
      return phased && fitted(league, league.format === "mirrored" ? phased.map(mirror) : phased);
    },
  };
}
