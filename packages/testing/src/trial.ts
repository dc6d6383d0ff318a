import {
  type Choice,
  type Configured,
  type EventOf,
  type ImproveOptions,
  improve,
  type Json,
  type Plugin,
  type Problem,
} from "@homestand/core";
import { type Cue, configured, launchHere } from "@homestand/core/internal";
import { type Clause, demandPlainData } from "./contract.js";
import { practiceAcceptance, practiceSelector } from "./practice.js";

export interface CheckOptions {
  /** The length of each trial run. Raise it for a plugin that does something only late in a run. */
  iterations?: number;
  /** Default 1. */
  seed?: number;
}

export type Move = EventOf<"MoveApplied">;

/** A short run of the real engine, with practice plugins in the places that are left open. */
export interface Trial extends Partial<ImproveOptions>, Required<CheckOptions> {
  problem: Problem<unknown>;
  /** The iterations at which to report progress and write a checkpoint. */
  pauses?: number[];
  /** A checkpoint to go on from. */
  from?: Json;
  onMove?(move: Move): void;
}

export type Recording = { moves: Move[]; checkpoints: EventOf<"Checkpoint">[]; work: number };

export async function record(trial: Trial): Promise<Recording> {
  const { problem, iterations, seed, pauses = [], from, onMove } = trial;
  const { selector = practiceSelector, acceptance = practiceAcceptance } = trial;
  const script: Cue[] = pauses.map((iteration) => ({
    iteration,
    seconds: 0,
    progress: true,
    checkpoint: true,
  }));
  script.push({ iteration: iterations, seconds: 0 });
  const recording: Recording = { moves: [], checkpoints: [], work: 0 };
  let fault: unknown;
  const launch = launchHere(problem, improve({ ...trial, selector, acceptance }));
  const wanted = ["MoveApplied" as const, ...(pauses.length > 0 ? ["Checkpoint" as const] : [])];
  const thread = launch(
    { thread: 0, threads: 1, seed, stop: { iterations }, elapsed: 0, checkpoint: from, script, wanted },
    {
      ready: () => undefined,
      meet: async () => undefined,
      publish(event) {
        if (event.type === "Warning") fault ??= new Error(event.message);
        if (event.type === "Checkpoint" && event.iteration < iterations) recording.checkpoints.push(event);
        if (event.type !== "MoveApplied" || fault) return;
        recording.moves.push(event);
        // The engine would blame the plugins of the stage for anything thrown from here.
        try {
          onMove?.(event);
        } catch (error) {
          fault = error;
        }
      },
    },
  );
  const ending = await thread.result.catch((error: unknown) => {
    fault ??= error;
  });
  if (fault) throw fault;
  for (const { work = 0 } of ending?.heuristics ?? []) recording.work += work;
  return recording;
}

/** Throws at the first iteration in which two runs differ. */
export function demandSameMoves(expected: Move[], found: Move[], circumstance: string): void {
  const describe = ({ heuristic, outcome, cost }: Move): string =>
    `${heuristic} (${outcome}${outcome === "rejected" ? "" : ` at a cost of ${cost}`})`;
  for (const [index, move] of found.entries()) {
    const [was, is] = [describe(expected[index]), describe(move)];
    if (was !== is) throw new Error(`${circumstance}, iteration ${move.iteration} was ${is}, not ${was}.`);
  }
}

/** Also throws if they differ only in their work, which would lead a selector that heeds it another way. */
function demandSameRun(expected: Recording, found: Recording, circumstance: string, from = 0): void {
  demandSameMoves(expected.moves.slice(from), found.moves, circumstance);
  if (found.work !== expected.work)
    throw new Error(
      `${circumstance}, the moves were charged ${found.work} steps of work, not ${expected.work}.`,
    );
}

/** A plugin whose product passes through `alter`. */
export function altered<Chosen extends Plugin>(
  choice: Choice<Chosen>,
  alter: (product: ReturnType<Chosen["create"]>) => ReturnType<Chosen["create"]>,
): Configured<Chosen> {
  const { plugin, options } = configured(choice);
  const create = (given: typeof options, context: never): unknown =>
    alter(plugin.create(given, context) as ReturnType<Chosen["create"]>);
  return { plugin: { ...plugin, create }, options };
}

/** What replay and resume need from every plugin in the loop. */
export function repeatability(trial: Trial): Clause[] {
  const pauses = [
    ...new Set([0.002, 0.03, 0.11, 0.37, 0.73].map((share) => Math.ceil(share * trial.iterations))),
  ];
  let plain: Recording;
  let paused: Recording;
  return [
    {
      must: "give the same run for the same seed",
      mend: "Draw from context.random, never from Math.random or the clock, and keep all state inside create().",
      async verify() {
        plain = await record(trial);
        demandSameRun(plain, await record(trial), "In a second run");
      },
    },
    {
      must: "not be changed by reports and checkpoints",
      mend: "save(), probabilities() and snapshot() must only read. Progress and Checkpoint follow the clock: do not act on them.",
      async verify() {
        paused = await record({ ...trial, pauses });
        demandSameRun(plain, paused, "With reports and checkpoints");
      },
    },
    {
      must: "go on from a checkpoint as if it had never stopped",
      mend: "Keep everything that changes in one object, and add ...remember(state) to what create() returns. A workspace must forget all on load().",
      async verify() {
        for (const { state, iteration } of paused.checkpoints) {
          demandPlainData(state, "checkpoint");
          const resumed = await record({ ...trial, from: JSON.parse(JSON.stringify(state)) });
          demandSameRun(plain, resumed, `After resuming at iteration ${iteration}`, iteration);
        }
      },
    },
  ];
}
