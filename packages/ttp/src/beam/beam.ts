import { ceilLog2 } from "@homestand/core/internal";
import type { Schedule } from "@homestand/league";
import { type BeamKernel, firstLayer } from "./first-layer.js";
import { byteOf, isAway, opponentIn } from "./kernel/form.js";
import { IMPOSSIBLE, type Layer, RANK, REGRET_UNIT } from "./kernel/layer.js";
import type { Regrets } from "./regrets.js";
import { Shortlist } from "./shortlist.js";
import { roomIn, roundsTo, sweep } from "./trail.js";

/** The lines between two yields. */
const CHUNK = 512;
/** A sample has at least so many lines, and is asked for this multiple of its share of the places. */
const SAMPLE = 256;
const MARGIN = 1.25;
const WIDEST_SPACING = 32;
/** A round with an impossible game ranks above this, and any other below. */
const HIGHEST_CEILING = IMPOSSIBLE / 4;
const MARKUP = Math.round(0.08 * REGRET_UNIT);
/** With more choices tried than this for each place on the list, the bounds are far too low. */
const THRASHING = 30;
/** With more than this, a pass makes do with what it has found. */
const GIVING_UP = 1000;
const CHOICE_WORK = 0.12;

/** The iterations that it takes to make a line and bound it. */
export const lineWork = (teams: number): number => (teams * (teams + 8)) / 128;

/**
 * Half-built seasons, or lines, that all have the same number of rounds. A line's rank is the sum of its games' regrets.
 * The next layer is the best of all the ways to add a whole round to any line.
 */
export class Beam {
  /** The iterations taken so far. */
  work = 0;
  private size = 1;
  /** The highest rank worth listing. The last round's is a first guess at the next. */
  private ceiling = REGRET_UNIT;
  private readonly layer: Layer;
  private readonly shortlist: Shortlist;

  /** It takes over the kernel's arrays. `visits` are the hosts of each team. */
  constructor(
    private readonly kernel: BeamKernel,
    private readonly regrets: Regrets,
    visits: readonly number[],
    minGap: number,
  ) {
    this.layer = firstLayer(kernel.arrays, visits, minGap, regrets.fillRow.bind(regrets, kernel.arrays.rows));
    this.shortlist = new Shortlist(this.layer);
  }

  /**
   * Adds a round and keeps the best `width` lines, yielding the work done. With `games`, a column of a schedule,
   * only those are allowed. If every line is a dead end, it returns false and they stay as they are.
   */
  *advance(width: number, games?: readonly number[]): Generator<number, boolean, void> {
    const { layer, size } = this;
    this.regrets.nextRound(layer.rows, games);
    layer.markup = MARKUP;
    // Each line that gets a child takes a link of the trail.
    if (roomIn(layer) < size) sweep(layer, size);
    const wanted = Math.min(games ? 1 : width, roomIn(layer) < size ? roomIn(layer) : Infinity);
    if (wanted === 0) return false;
    // Most lines can be dismissed at a glance once the cut-off is known, so a sample goes first.
    const spacing = Math.min(WIDEST_SPACING, Math.floor(size / SAMPLE));
    if (spacing > 3) yield* this.fill(Math.ceil((MARGIN * wanted) / spacing), 1, spacing);
    yield* this.fill(wanted, 0.5, 1);
    if (layer.listed === 0) return false;
    yield* this.extend();
    return true;
  }

  /** The rounds of the best line. */
  best(): Schedule {
    const { lines, lineSize, teams } = this.layer;
    let best = 0;
    for (let line = lineSize; line < this.size * lineSize; line += lineSize)
      if (lines[line + RANK] < lines[best + RANK]) best = line;
    const rounds = roundsTo(this.layer, best);
    const entryOf = (game: number): number => (opponentIn(game) + 1) * (isAway(game) ? -1 : 1);
    return Array.from({ length: teams }, (_, team) => rounds.map((round) => entryOf(byteOf(round, 0, team))));
  }

  /** Raises the ceiling until one line in `spacing` fills this share of a shortlist, or there is no more to find. */
  private *fill(wanted: number, share: number, spacing: number): Generator<number, void, void> {
    const { layer, shortlist } = this;
    for (let step = REGRET_UNIT, before = 0; ; ) {
      shortlist.open(wanted, this.ceiling);
      const tried = yield* this.expand(spacing, GIVING_UP * (wanted + 16));
      const gaveUp = layer.top > 0;
      if (layer.listed >= (gaveUp ? 1 : share * wanted) || this.ceiling === HIGHEST_CEILING) break;
      // A ceiling far too high is dear, so the steps grow only once they bring little.
      if (tried > 0 && tried < 1.25 * before) step *= 3;
      if (tried > THRASHING * wanted) layer.markup += Math.floor(REGRET_UNIT / layer.teams);
      this.ceiling = Math.min(HIGHEST_CEILING, Math.max(this.ceiling, layer.lowestBound) + step);
      before = tried;
    }
    this.ceiling = Math.min(this.ceiling, Math.max(0, layer.cutOff) + REGRET_UNIT / 32);
  }

  /** Returns the number of choices that it tried. */
  private *expand(spacing: number, mostTried: number): Generator<number, number, void> {
    const { kernel, layer, regrets, shortlist, size } = this;
    const boundWork = (0.8 * lineWork(layer.teams)) / spacing;
    let tried = 0;
    layer.top = 0;
    layer.lowestBound = IMPOSSIBLE;
    for (let from = 0; from < size && tried < mostTried; tried += layer.tried) {
      const before = regrets.work();
      layer.tried = 0;
      const to = Math.min(size, from + CHUNK * spacing);
      const next = kernel.functions.expand(kernel.hand(layer), from, to, spacing, 16 * CHUNK);
      kernel.takeBack();
      shortlist.update();
      yield this.charge((next - from) * boundWork + layer.tried * CHOICE_WORK + regrets.work() - before);
      from = next;
    }
    return tried;
  }

  /** Makes lines of the shortlist, and they become the layer. */
  private *extend(): Generator<number, void, void> {
    const { kernel, layer } = this;
    const lowest = this.shortlist.trim();
    layer.childCount = 0;
    layer.lastParent = -1;
    layer.seenMask = 2 ** ceilLog2(1.5 * layer.listed) - 1;
    layer.seen.fill(0, 0, layer.seenMask + 1);
    for (let from = 0; from < layer.listed; from += 4 * CHUNK) {
      const to = Math.min(layer.listed, from + 4 * CHUNK);
      kernel.functions.extend(kernel.hand(layer), from, to, lowest);
      kernel.takeBack();
      yield this.charge((to - from) * 0.2 * lineWork(layer.teams));
    }
    this.size = layer.childCount;
    [layer.lines, layer.children] = [layer.children, layer.lines];
  }

  private charge(work: number): number {
    this.work += work;
    return work;
  }
}
