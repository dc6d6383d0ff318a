import { lowestBit } from "../bits.js";
import { afterHosting, afterVisiting, firstForm, lastOpponent, streakOf } from "./form.js";

/** A state's first words. The last three are masks over the teams. */
export const RANK = 0;
export const FREE = 1;
export const MAY_HOST = 2;
export const MAY_VISIT = 3;
/** Then come the hosts that each team has still to visit, and then a byte for each team's form. */
export const HOSTS = 4;

/** The states of one layer of a beam, packed in one array. A state is known by its offset in `words`. */
export class States {
  readonly words: Int32Array;
  readonly stride: number;
  private readonly bytes: Uint8Array;
  private readonly everyone: number;

  static stride(teams: number): number {
    return HOSTS + teams + Math.ceil(teams / 4);
  }

  /**
   * `visits` are the hosts of each team. `avoid` has all bits when a team may not meet its last opponent again at once,
   * and none when it may.
   */
  constructor(
    visits: readonly number[],
    private readonly maxStreak: number,
    private readonly avoid: number,
    capacity: number,
  ) {
    const teams = visits.length;
    this.stride = States.stride(teams);
    this.words = new Int32Array((capacity + 1) * this.stride);
    this.bytes = new Uint8Array(this.words.buffer, 4 * (HOSTS + teams));
    this.everyone = (2 ** teams - 1) | 0;
    this.words.set([0, this.everyone, this.everyone, this.everyone]);
    for (let team = 0; team < teams; team++) {
      this.words[HOSTS + team] = visits[team];
      this.bytes[team] = firstForm(team);
    }
  }

  formOf(at: number, team: number): number {
    return this.bytes[4 * at + team];
  }

  /** The free teams that a team could meet, as far as its last game goes. */
  openTo(at: number, team: number): number {
    return this.words[at + FREE] & ~((1 << lastOpponent(this.formOf(at, team))) & this.avoid);
  }

  /** Writes a state that is another with one more game. */
  write(at: number, parents: States, from: number, host: number, guest: number, rank: number): void {
    const { words, bytes, stride, maxStreak } = this;
    const source = parents.words;
    for (let offset = HOSTS; offset < stride; offset++) words[at + offset] = source[from + offset];
    const hosting = afterHosting(parents.formOf(from, host), guest);
    const visiting = afterVisiting(parents.formOf(from, guest), host);
    const pair = (1 << host) | (1 << guest);
    bytes[4 * at + host] = hosting;
    bytes[4 * at + guest] = visiting;
    words[at + HOSTS + guest] ^= 1 << host;
    words[at + RANK] = rank;
    words[at + FREE] = source[from + FREE] ^ pair || this.everyone;
    words[at + MAY_HOST] = (source[from + MAY_HOST] | pair) ^ (+(streakOf(hosting) === maxStreak) << host);
    words[at + MAY_VISIT] =
      (source[from + MAY_VISIT] | pair) ^ (+(streakOf(visiting) === maxStreak) << guest);
  }

  /** Whether some free team has no legal game. */
  isDeadEnd(at: number): boolean {
    const { words } = this;
    const mayHost = words[at + MAY_HOST];
    let served = 0;
    for (let guests = words[at + FREE] & words[at + MAY_VISIT]; guests !== 0; guests &= guests - 1) {
      const guest = lowestBit(guests);
      const hosts = words[at + HOSTS + guest] & mayHost & this.openTo(at, guest);
      served |= hosts | (+(hosts !== 0) << guest);
    }
    return served !== words[at + FREE];
  }

  hashOf(at: number): number {
    const { words, stride } = this;
    let hash = 0;
    for (let offset = HOSTS; offset < stride; offset++)
      hash = Math.imul(hash ^ (hash >>> 15) ^ words[at + offset], 0x9e3779b1);
    return hash ^ (hash >>> 15);
  }

  areTwins(one: number, other: number): boolean {
    const { words, stride } = this;
    for (let offset = HOSTS; offset < stride; offset++)
      if (words[one + offset] !== words[other + offset]) return false;
    return true;
  }
}
