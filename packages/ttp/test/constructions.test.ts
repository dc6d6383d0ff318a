import { Random } from "@homestand/core";
import { expect, test } from "vitest";
import { randomSeason, travelProblem } from "../src/index.js";
import { build, planeLeague } from "./leagues.js";

test("a random season has the short repair chains that the circle method lacks", () => {
  const league = planeLeague(12, 1);
  const shortChains = (schedule) => {
    const opponent = (team, round) => Math.abs(schedule[team][round]) - 1;
    const pairs = [...Array(11).keys()].flatMap((one) => [...Array(one).keys()].map((other) => [one, other]));
    return pairs.filter(([one, other]) => {
      let length = 2;
      for (
        let team = opponent(opponent(0, one), other);
        team !== 0;
        team = opponent(opponent(team, one), other)
      )
        length += 2;
      return length < 12;
    }).length;
  };
  expect(shortChains(travelProblem(league).initial(new Random(1)))).toBe(0);
  expect(shortChains(build(randomSeason(league)))).toBeGreaterThan(15);
});
