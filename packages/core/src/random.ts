/** Seeded random numbers: Doty-Humphrey's sfc32, which needs only 32-bit integer arithmetic. */
export class Random {
  private a = 0;
  private b = 0;
  private c = 0;
  private counter = 0;

  /** Each `stream` of one `seed` is an independent sequence. */
  constructor(seed: number, stream = 0) {
    this.restore([seed | 0, (seed / 2 ** 32) | 0, Math.imul(stream + 1, 0x9e3779b9), 1]);
    for (let warmUp = 0; warmUp < 16; warmUp++) this.bits();
  }

  /** 32 random bits, as a signed integer. */
  bits(): number {
    const { a, b, c, counter } = this;
    const result = (a + b + counter) | 0;
    this.counter = (counter + 1) | 0;
    this.a = b ^ (b >>> 9);
    this.b = (c + (c << 3)) | 0;
    this.c = (((c << 21) | (c >>> 11)) + result) | 0;
    return result;
  }

  /** A number in [0, 1). */
  next(): number {
    return (this.bits() >>> 0) * 2 ** -32;
  }

  /** An integer in [0, bound). */
  below(bound: number): number {
    const bits = this.bits();
    // The same product in integers, which is ready sooner.
    if (bound === (bound & 0x7fff))
      return (Math.imul(bits >>> 16, bound) + (Math.imul(bits & 0xffff, bound) >> 16)) >> 16;
    return ((bits >>> 0) * (bound * 2 ** -32)) | 0;
  }

  /** An integer in [0, bound) that is not `taken`. */
  otherThan(taken: number, bound: number): number {
    const drawn = this.below(bound - 1);
    return drawn + 1 + ((drawn - taken) >> 31);
  }

  /** The integers in [0, length), shuffled. */
  permutation(length: number): number[] {
    const items = Array.from({ length }, (_, index) => index);
    for (let last = length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      [items[last], items[other]] = [items[other], items[last]];
    }
    return items;
  }

  save(): number[] {
    return [this.a, this.b, this.c, this.counter];
  }

  restore([a, b, c, counter]: readonly number[]): void {
    this.a = a | 0;
    this.b = b | 0;
    this.c = c | 0;
    this.counter = counter | 0;
  }
}
