import { ceilLog2 } from "@homestand/core/internal";
import type { Schedule } from "@homestand/league";
import type { Limits } from "@homestand/league/internal";
import { popCount } from "../bits.js";
import type { Completions } from "./completions.js";
import { type ArrayName, firstLayer, lengthsFor } from "./first-layer.js";
import { type Layer, LINE, RANK } from "./kernel/layer.js";
import { type Kernel, openKernel } from "./open-kernel.js";
import { IMPOSSIBLE, REGRET_UNIT, Regrets } from "./regrets.js";
import { Shortlist } from "./shortlist.js";
import { Trail } from "./trail.js";

const CHUNK = 1024;
/** So many lines of a wide layer foretell its cut-off, and are asked for this multiple of their share of the places. */
const SAMPLE = 512;
const MARGIN = 1.25;
/** The iterations that it takes to rank a line's games, and to make a child. */
export const RANKING_WORK = 0.5;
export const CHILD_WORK = 0.25;

/**
 * Half-built seasons, or lines, that all have the same number of games. Each layer adds one game to each, for the
 * first team in `order` that is still free in the round. A line's rank is the sum of its games' regrets.
 */
export class Beam {
  size = 1;
  private placed = 0;
  /** The share of the last shortlist that was neither a dead end nor a duplicate. */
  private survival = 1;
  private readonly games: number;
  private readonly kernel: Kernel<ArrayName>;
  private readonly layer: Layer;
  private readonly regrets: Regrets;
  private readonly shortlist: Shortlist;
  private readonly trail: Trail;

  constructor(
    completions: readonly Completions[],
    visits: readonly number[],
    limits: Limits,
    private readonly order: readonly number[],
    private readonly capacity: number,
  ) {
    this.games = visits.reduce((sum, hosts) => sum + popCount(hosts), 0);
    this.kernel = openKernel(lengthsFor(order.length, capacity));
    const { arrays } = this.kernel;
    const regrets = new Regrets(completions, (2 * this.games) / order.length, limits.maxStreak, arrays.rows);
    this.regrets = regrets;
    this.shortlist = new Shortlist(arrays.links, arrays.ranks);
    this.trail = new Trail(arrays.trail, capacity);
    this.layer = firstLayer(arrays, visits, limits, order, regrets.fillRow.bind(regrets));
  }

  /**
   * Adds a game to every line and keeps the best `width`, yielding the work done. With `round`, a column of
   * a schedule, only its games are allowed. Afterwards `size` is 0 if every line was a dead end.
   */
  *advance(width: number, round?: readonly number[]): Generator<number, void, void> {
    const { trail } = this;
    const gamesPerRound = this.order.length / 2;
    if (this.placed % gamesPerRound === 0) this.startRound(this.placed / gamesPerRound, round);
    if (trail.room < 2 * width) for (const links of trail.sweep()) yield links / 32;
    const limit = Math.max(1, Math.min(this.capacity, trail.room >> 1));
    yield* this.rank(Math.ceil(Math.min(width, limit) / this.survival));
    yield* this.extend(limit, ++this.placed % gamesPerRound === 0);
  }

  /** The best line as a schedule, once every game is placed. */
  bestSchedule(): Schedule {
    const { order } = this;
    const { lines } = this.layer;
    let best = 0;
    for (let line = 1; line < this.size; line++)
      if (lines[line * LINE + RANK] < lines[best * LINE + RANK]) best = line;
    const schedule: Schedule = order.map(() => []);
    for (const [game, step] of this.trail.stepsTo(best).entries()) {
      const round = Math.floor(game / (order.length / 2));
      const team = order.find((each) => schedule[each].length === round) ?? 0;
      const [host, guest] = step & 1 ? [team, step >> 1] : [step >> 1, team];
      schedule[host].push(guest + 1);
      schedule[guest].push(-host - 1);
    }
    return schedule;
  }

  private startRound(round: number, games: readonly number[] | undefined): void {
    const { allowed } = this.layer;
    this.regrets.startRound(round);
    allowed.fill(games ? 0 : -1);
    for (const [team, game] of games?.entries() ?? [])
      allowed[2 * team + (game > 0 ? 1 : 0)] = 1 << (Math.abs(game) - 1);
  }

  /** Fills the shortlist. Most games can be dismissed at a glance once the cut-off is known, so a sample goes first. */
  private *rank(wanted: number): Generator<number, void, void> {
    const { regrets, shortlist, size } = this;
    let before = regrets.work();
    let ceiling = IMPOSSIBLE / 2;
    if (size >= 8 * SAMPLE) {
      const spacing = Math.floor(size / SAMPLE);
      shortlist.open(Math.ceil((MARGIN * wanted) / spacing), 16 * REGRET_UNIT, ceiling);
      this.expand(0, size, spacing);
      ceiling = shortlist.cutOff;
    }
    shortlist.open(wanted, 16 * REGRET_UNIT, ceiling);
    for (let from = 0; from < size; from += CHUNK) {
      const to = Math.min(size, from + CHUNK);
      this.expand(from, to, 1);
      const after = regrets.work();
      yield (to - from) * RANKING_WORK + after - before;
      before = after;
    }
    shortlist.close();
  }

  private expand(from: number, to: number, spacing: number): void {
    const { layer, shortlist } = this;
    for (let line = from; line < to; ) {
      layer.listed = shortlist.length;
      layer.cutOff = shortlist.cutOff;
      line = this.kernel.expand(layer, line, to, spacing);
      shortlist.grow(layer.listed);
      if (line < to) shortlist.trim();
    }
  }

  /** Makes up to `limit` lines of the shortlist, and they become the layer. */
  private *extend(limit: number, endsRound: boolean): Generator<number, void, void> {
    const { kernel, layer, shortlist, trail } = this;
    layer.childCount = 0;
    layer.trailEnd = trail.end;
    if (endsRound) {
      layer.isLast = +(this.placed === this.games);
      layer.starts.set(trail.lastStarts(layer.starts.length));
      layer.seenMask = 2 ** ceilLog2(2 * Math.min(limit, shortlist.length + 1)) - 1;
      layer.seen.fill(0, 0, layer.seenMask + 1);
    }
    let tried = 0;
    while (tried < shortlist.length && layer.childCount < limit) {
      const count = Math.min(CHUNK, shortlist.length - tried, limit - layer.childCount);
      (endsRound ? kernel.endRounds : kernel.addGames)(layer, tried, tried + count);
      tried += count;
      yield count * CHILD_WORK;
    }
    this.survival = Math.max(0.5, layer.childCount / Math.max(1, tried));
    this.size = layer.childCount;
    trail.addLayer(this.size);
    [layer.lines, layer.children] = [layer.children, layer.lines];
    if (!endsRound) return;
    [layer.states, layer.nextStates] = [layer.nextStates, layer.states];
    [layer.stateBytes, layer.nextStateBytes] = [layer.nextStateBytes, layer.stateBytes];
  }
}
