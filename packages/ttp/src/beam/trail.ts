import { packLink, parentIn, stepIn } from "./kernel/link.js";

const ALIVE = 1 << 31;

/**
 * How each line of each layer came about: its parent in the layer before, and one small step. Most lines
 * die out within a few rounds, so sweeping them away keeps this to a few dozen links for each line.
 */
export class Trail {
  /** Where each layer begins, and then where the next one will. */
  private readonly starts = [0];
  private readonly renumbered: Int32Array[];

  constructor(
    readonly links: Int32Array,
    width: number,
  ) {
    this.renumbered = [new Int32Array(width), new Int32Array(width)];
  }

  /** Where the next layer's links go. */
  get end(): number {
    return this.starts[this.starts.length - 1];
  }

  get room(): number {
    return this.links.length - this.end;
  }

  /** Where the last `count` layers begin, with the next one as the very last. */
  lastStarts(count: number): number[] {
    return this.starts.slice(-count);
  }

  addLayer(size: number): void {
    this.starts.push(this.end + size);
  }

  /** The steps that led to a line of the last layer. */
  stepsTo(line: number): number[] {
    const steps: number[] = [];
    for (let layer = this.starts.length - 2, index = line; layer >= 0; layer--) {
      const link = this.links[this.starts[layer] + index];
      steps.push(stepIn(link));
      index = parentIn(link);
    }
    return steps.reverse();
  }

  /** Drops the links that lead to no state of the last layer. It yields the links handled. */
  *sweep(): Generator<number, void, void> {
    const { starts } = this;
    const layers = starts.length - 1;
    for (let at = starts[layers - 1]; at < starts[layers]; at++) this.links[at] |= ALIVE;
    for (let layer = layers - 1; layer > 0; layer--) yield this.markParents(layer);
    let end = 0;
    for (let layer = 0; layer < layers; layer++) {
      const from = starts[layer];
      starts[layer] = end;
      end = this.moveLayer(layer, from, end);
      yield starts[layer + 1] - from;
    }
    starts[layers] = end;
  }

  private markParents(layer: number): number {
    const { links } = this;
    const [before, from, to] = this.starts.slice(layer - 1, layer + 2);
    for (let at = from; at < to; at++) links[before + parentIn(links[at])] |= links[at] & ALIVE;
    return to - from;
  }

  private moveLayer(layer: number, from: number, start: number): number {
    const { links } = this;
    const parents = this.renumbered[layer & 1];
    const own = this.renumbered[1 - (layer & 1)];
    let end = start;
    for (let at = from, to = this.starts[layer + 1]; at < to; at++) {
      const link = links[at];
      if (link >= 0) continue;
      own[at - from] = end - start;
      links[end++] = packLink(layer === 0 ? 0 : parents[parentIn(link)], stepIn(link));
    }
    return end;
  }
}
