import { ceilLog2 } from "@homestand/core/internal";
import type { Schedule } from "@homestand/league";
import type { Limits } from "@homestand/league/internal";
import { lowestBit, popCount } from "../bits.js";
import type { Completions } from "./completions.js";
import { IMPOSSIBLE, REGRET_UNIT, Regrets } from "./regrets.js";
import { Shortlist } from "./shortlist.js";
import { FREE, HOSTS, MAY_HOST, MAY_VISIT, RANK, States } from "./states.js";
import { packLink, parentIn, stepIn, Trail } from "./trail.js";

const LINKS_PER_STATE = 32;
const CANDIDATES_PER_STATE = 4;
const CHUNK = 512;

/**
 * Half-built seasons that all have the same number of games. Each layer adds one game to each, for the
 * first team in `order` that is still free in the round. A state's rank is the sum of its games' regrets.
 */
export class Beam {
  size = 1;
  private layer = 0;
  private states: States;
  private children: States;
  private childCount = 0;
  /** The share of the last shortlist that was neither a dead end nor a duplicate. */
  private survival = 1;
  private readonly teams: number;
  private readonly games: number;
  private readonly regrets: Regrets;
  private readonly shortlist: Shortlist;
  private readonly trail: Trail;
  /** A hash table of the children, by index plus one. */
  private readonly seen: Int32Array;
  private seenMask = 0;

  static bytesPerState(teams: number): number {
    const cache = (teams * (teams + 2)) / 32;
    return 4 * (2 * States.stride(teams) + LINKS_PER_STATE + 2 + 2 * CANDIDATES_PER_STATE + 4 + cache);
  }

  constructor(
    completions: readonly Completions[],
    visits: readonly number[],
    { maxStreak, minGap }: Limits,
    private readonly order: Int32Array,
    private readonly capacity: number,
  ) {
    const teams = completions.length;
    this.teams = teams;
    this.games = visits.reduce((sum, hosts) => sum + popCount(hosts), 0);
    this.states = new States(visits, maxStreak, minGap > 0 ? -1 : 0, capacity);
    this.children = new States(visits, maxStreak, minGap > 0 ? -1 : 0, capacity);
    this.regrets = new Regrets(
      completions,
      (2 * this.games) / teams,
      maxStreak,
      Math.max(7, Math.min(12, ceilLog2(capacity / Math.SQRT2) - 3)),
    );
    this.shortlist = new Shortlist(capacity * CANDIDATES_PER_STATE);
    this.trail = new Trail(capacity * LINKS_PER_STATE + 64 * teams * teams, capacity);
    this.seen = new Int32Array(2 ** ceilLog2(2 * capacity));
  }

  /**
   * Adds a game to every state and keeps the best `width`, yielding the work done. With `round`, a column of
   * a schedule, only its games are allowed. Afterwards `size` is 0 if every state was a dead end.
   */
  *advance(width: number, round?: readonly number[]): Generator<number, void, void> {
    const { regrets, shortlist, trail } = this;
    const gamesPerRound = this.teams / 2;
    if (this.layer % gamesPerRound === 0) regrets.startRound(this.layer / gamesPerRound);
    if (trail.room < 2 * width) for (const links of trail.sweep()) yield links / 32;
    const limit = Math.max(1, Math.min(this.capacity, trail.room >> 1));

    shortlist.open(Math.ceil(Math.min(width, limit) / this.survival), 16 * REGRET_UNIT, IMPOSSIBLE / 2);
    for (let from = 0; from < this.size; from += CHUNK) {
      const to = Math.min(this.size, from + CHUNK);
      const before = regrets.work();
      for (let state = from; state < to; state++) this.expand(state, round);
      yield to - from + regrets.work() - before;
    }
    shortlist.close();

    const endsRound = ++this.layer % gamesPerRound === 0;
    this.seenMask = 2 ** ceilLog2(2 * Math.min(limit, shortlist.length + 1)) - 1;
    if (endsRound) this.seen.fill(0, 0, this.seenMask + 1);
    this.childCount = 0;
    let tried = 0;
    while (tried < shortlist.length && this.childCount < limit) {
      const from = tried;
      const to = Math.min(shortlist.length, tried + CHUNK);
      for (; tried < to && this.childCount < limit; tried++)
        this.bear(shortlist.links[tried], shortlist.ranks[tried], endsRound);
      yield (tried - from) / 2;
    }
    this.survival = Math.max(0.5, this.childCount / Math.max(1, tried));
    this.size = this.childCount;
    trail.addLayer(this.size);
    [this.states, this.children] = [this.children, this.states];
  }

  /** The best state as a schedule, once every game is placed. */
  bestSchedule(): Schedule {
    const { teams, order } = this;
    const { words, stride } = this.states;
    let best = 0;
    for (let state = 1; state < this.size; state++)
      if (words[state * stride + RANK] < words[best * stride + RANK]) best = state;
    const schedule: Schedule = Array.from(order, () => []);
    for (const [layer, step] of this.trail.stepsTo(best).entries()) {
      const round = Math.floor(layer / (teams / 2));
      const team = order.find((each) => schedule[each].length === round) ?? 0;
      const [host, guest] = step & 1 ? [team, step >> 1] : [step >> 1, team];
      schedule[host].push(guest + 1);
      schedule[guest].push(-host - 1);
    }
    return schedule;
  }

  private firstFree(free: number): number {
    const { order } = this;
    let index = 0;
    while (((free >> order[index]) & 1) === 0) index++;
    return order[index];
  }

  private rowOf(at: number, team: number): number {
    return this.regrets.rowOf(team, this.states.words[at + HOSTS + team], this.states.formOf(at, team));
  }

  /** Offers the shortlist every game of the state's first free team. A step is twice the opponent, plus 1 at home. */
  private expand(state: number, round: readonly number[] | undefined): void {
    const { states, shortlist } = this;
    const { words } = states;
    const { rows } = this.regrets;
    const at = state * states.stride;
    const rank = words[at + RANK];
    if (rank >= shortlist.cutOff) return;
    const team = this.firstFree(words[at + FREE]);
    const row = this.rowOf(at, team);
    const hosting = rank + rows[row + team];
    let open = states.openTo(at, team) & ~(1 << team);
    let hosts = words[at + HOSTS + team] & words[at + MAY_HOST];
    let guests = hosting < shortlist.cutOff ? words[at + MAY_VISIT] : 0;
    if (round !== undefined) {
      open &= 1 << (Math.abs(round[team]) - 1);
      if (round[team] > 0) hosts = 0;
      else guests = 0;
    }

    for (hosts &= open; hosts !== 0; hosts &= hosts - 1) {
      const host = lowestBit(hosts);
      const visiting = rank + rows[row + host];
      if (visiting >= shortlist.cutOff) continue;
      const total = visiting + rows[this.rowOf(at, host) + host];
      if (total < shortlist.cutOff) shortlist.add(packLink(state, 2 * host), total);
    }
    for (guests &= open; guests !== 0; guests &= guests - 1) {
      const guest = lowestBit(guests);
      if (((words[at + HOSTS + guest] >> team) & 1) === 0) continue;
      const total = hosting + rows[this.rowOf(at, guest) + team];
      if (total < shortlist.cutOff) shortlist.add(packLink(state, 2 * guest + 1), total);
    }
    shortlist.tighten();
  }

  /** Writes a child, and keeps it unless it is a dead end or repeats a better one. */
  private bear(link: number, rank: number, endsRound: boolean): void {
    const { states, children, trail } = this;
    const from = parentIn(link) * states.stride;
    const at = this.childCount * states.stride;
    const team = this.firstFree(states.words[from + FREE]);
    const opponent = stepIn(link) >> 1;
    const ifAtHome = (team ^ opponent) & -(link & 1);
    children.write(at, states, from, opponent ^ ifAtHome, team ^ ifAtHome, rank);
    if (this.layer < this.games && children.isDeadEnd(at)) return;

    // Two lines can only have met once all their teams have played, so duplicates are sought at a round's end.
    const twin = endsRound ? this.twinOf(at) : -1;
    if (twin < 0) trail.links[trail.end + this.childCount++] = link;
    else if (rank < children.words[twin * states.stride + RANK]) {
      children.words[twin * states.stride + RANK] = rank;
      trail.links[trail.end + twin] = link;
    }
  }

  /** The earlier child that is the same as this one, or -1 after noting this one as the first. */
  private twinOf(at: number): number {
    const { children, seen, seenMask } = this;
    let slot = children.hashOf(at) & seenMask;
    for (; seen[slot] !== 0; slot = (slot + 1) & seenMask) {
      if (children.areTwins((seen[slot] - 1) * children.stride, at)) return seen[slot] - 1;
    }
    seen[slot] = this.childCount + 1;
    return -1;
  }
}
