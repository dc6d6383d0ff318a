import { startRun } from "@homestand/core";
import { Coordinator, launchHere } from "@homestand/core/internal";
import { check, createLeague, gamesOf } from "@homestand/league";
import { travelProblem } from "@homestand/ttp";
import { expect, test } from "vitest";
import { auto } from "../src/index.js";

/** Phased, with no three in a row, no break at either end, a long gap and venues shared in pairs. */
function tightLeague(count) {
  const teams = [...Array(count).keys()];
  const rounds = [...Array(2 * count - 2).keys()];
  const hard = { hard: true, penalty: 1, min: 0 };
  const all = { ...hard, opponents: teams, side: "home" };
  const rules = [
    { ...all, kind: "CA3", teams, window: 5, unit: "games", min: 2, max: 3 },
    { ...hard, kind: "BR1", teams, side: "either", rounds: [1, rounds.at(-1)], max: 0 },
    ...[0, 2, 4, 6, 8].map((team) => ({
      ...all,
      kind: "CA4",
      teams: [team, team + 1],
      rounds,
      perRound: true,
      max: 1,
    })),
  ];
  const distances = teams.map((from) => teams.map((to) => Math.abs(from - to)));
  return createLeague({ distances, format: "phased", maxStreak: 2, minGap: 5, rules });
}

const pipelineFor = (problem) => auto.create({}, { problem, heuristics: [], memory: 1e8 });

test("auto meets the rules of a professional league", async () => {
  const league = tightLeague(16);
  const problem = travelProblem(league);
  const stop = { iterations: 2e6, target: 1e15 };
  const { solution } = await startRun({ problem, pipeline: pipelineFor(problem), stop, seed: 1 }).result;
  expect(check(league, gamesOf(solution)).feasible).toBe(true);
});

test("a run that is resumed while rules have weights of their own goes on as if it had never stopped", async () => {
  const problem = travelProblem(tightLeague(12));
  const run = async (checkpoint?) => {
    const script = [1234, 3456, 6789, 12_345, 16_789, 20_000]
      .filter((iteration) => iteration > (checkpoint?.iteration ?? 0))
      .map((iteration) => ({ iteration, seconds: 0, checkpoint: true }));
    const coordinator = new Coordinator({
      problem,
      launch: (setup, link) => launchHere(problem, pipelineFor(problem))({ ...setup, script }, link),
      stop: { iterations: 20_000 },
      threads: 1,
      seed: 1,
      resume: checkpoint && { checkpoints: [checkpoint], shared: [], seconds: 0 },
    });
    const checkpoints = [];
    coordinator.events
      .on("Checkpoint")
      .subscribe((event) => checkpoints.push(JSON.parse(JSON.stringify(event))));
    await coordinator.result;
    return checkpoints;
  };
  const whole = await run();
  const middle = whole.find((checkpoint) => JSON.stringify(checkpoint).includes('"ruleWeights":[['));
  expect(middle.iteration).toBeLessThan(20_000);
  const { random, current } = (await run(middle)).at(-1).state;
  expect(whole.at(-1).state).toMatchObject({ random, current });
});
