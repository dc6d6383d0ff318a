import { expect, it } from "vitest";
import { defineHeuristic } from "../packages/core/src/index.js";
import { solve } from "../packages/solver/src/index.js";

const RUN = { seed: 1, threads: 1 };

/** The shares that the default search gives a user's moves, by their names. */
async function sharesOf(moves, domain, league, iterations) {
  const added = Object.entries(moves).map(([name, propose]) =>
    defineHeuristic({
      name,
      description: name,
      domain,
      create: (_, context) => ({ propose: () => propose(context) }),
    }),
  );
  const { heuristics } = await solve(league, { ...RUN, iterations, heuristics: added });
  const all = (field) => heuristics.reduce((sum, row) => sum + row[field], 0);
  return Object.fromEntries(
    heuristics.map(({ name, work, calls }) => [
      name,
      { work: work / all("work"), calls: calls / all("calls"), cost: work / calls },
    ]),
  );
}

/** These put the whole season back as it was, which is slow and always kept. */
const REWRITES = {
  ttp({ workspace: table }) {
    for (let round = 0; round < table.rounds; round++)
      for (let team = 0; team < table.teams; team++)
        if (table.atHome(team, round)) table.place(round, team, table.opponent(team, round));
    return table.price();
  },
  calendar({ workspace: calendar, random }) {
    for (let game = 0; game < calendar.games; game++) {
      const round = calendar.roundOf(game);
      if (round >= 0 && !(calendar.lift(game) && calendar.place(game, round, random)))
        return calendar.giveUp();
    }
    return calendar.price();
  },
};

it.each([
  ["CIRC8", "ttp", 3e5],
  ["CIRC10_Mirrored", "ttp", 3e5],
  ["examples/leagues/road-trips.yaml", "calendar", 6e4],
])(
  "on %s, a useless move gets under a twentieth of the work if it is slow, and few calls anyway",
  async (league, domain, iterations) => {
    const { slow, idle } = await sharesOf(
      { slow: REWRITES[domain], idle: () => false },
      domain,
      league,
      iterations,
    );
    expect(slow.cost).toBeGreaterThan(300);
    expect(slow.work).toBeLessThan(0.05);
    expect(idle.calls).toBeLessThan(0.04);
  },
);

it("the default search takes up a user's move that helps", async () => {
  const flip = ({ workspace: table, random }) => {
    const one = random.below(table.teams);
    const other = random.otherThan(one, table.teams);
    table.place(table.roundOf(one, other), other, one);
    table.place(table.roundOf(other, one), one, other);
    return table.price();
  };
  expect((await sharesOf({ flip }, "ttp", "CIRC10_Mirrored", 1e5)).flip.work).toBeGreaterThan(0.15);
});

it("fixed-weights has the pipeline's own weights, unless it is given others", async () => {
  const mostCalled = async (selector) => {
    const { heuristics } = await solve("CIRC8", { ...RUN, iterations: 5e4, selector });
    const calls = heuristics.map((row) => row.calls);
    return Math.max(...calls) / Math.min(...calls);
  };
  expect(await mostCalled("fixed-weights")).toBeGreaterThan(3);
  expect(await mostCalled("fixed-weights:weights=1/1")).toBeLessThan(1.2);
});
