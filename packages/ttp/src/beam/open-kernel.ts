import { BINARY, FIELDS } from "./compiled.js";
import { expand } from "./kernel/expand.js";
import { addGames, endRounds } from "./kernel/extend.js";
import type { Layer } from "./kernel/layer.js";

const LOOPS = { expand, addGames, endRounds };
type Loops = typeof LOOPS;

/** The inner loops, and the arrays that they can work in. */
export interface Kernel<Name extends string> extends Loops {
  arrays: Record<Name, Int32Array>;
}

const PAGE_WORDS = 2 ** 14;
/** Memory begins with the `Layer`, a word for each field. */
const LAYER_AT = 64;
const ARRAYS_AT = 1024;

let compiled: WebAssembly.Module | undefined;

/**
 * The kernel in WebAssembly, with arrays of these lengths. Where that is forbidden, as by a page's content security policy,
 * or cannot have the memory, it is the TypeScript: slower, with the same results.
 */
export function openKernel<Name extends string>(lengths: Record<Name, number>): Kernel<Name> {
  try {
    return inWebAssembly(lengths);
  } catch {
    return { ...LOOPS, arrays: arraysOf(lengths, (length) => new Int32Array(length)) };
  }
}

function inWebAssembly<Name extends string>(lengths: Record<Name, number>): Kernel<Name> {
  compiled ??= new WebAssembly.Module(Uint8Array.from(atob(BINARY), (letter) => letter.charCodeAt(0)));
  const words = Object.values<number>(lengths).reduce((sum, length) => sum + length, ARRAYS_AT);
  const pages = Math.ceil(words / PAGE_WORDS);
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const fields = new Int32Array(memory.buffer, LAYER_AT, FIELDS.length);
  let current: Layer;
  const fillRow: Layer["fillRow"] = (row, team, hosts, place) => current.fillRow(row, team, hosts, place);
  const { exports } = new WebAssembly.Instance(compiled, { env: { memory, fillRow } });

  const loop = (name: keyof Loops) => {
    const run = exports[name] as (layer: number, ...range: number[]) => number;
    return (layer: Layer, ...range: number[]): number => {
      current = layer;
      for (let index = 0; index < FIELDS.length; index++) {
        const value = layer[FIELDS[index]];
        fields[index] = typeof value === "number" ? value : value.byteOffset;
      }
      const result = run(LAYER_AT, ...range);
      layer.listed = fields[FIELDS.indexOf("listed")];
      layer.childCount = fields[FIELDS.indexOf("childCount")];
      return result;
    };
  };

  let used = ARRAYS_AT;
  const arrays = arraysOf(lengths, (length) => {
    used += length;
    return new Int32Array(memory.buffer, 4 * (used - length), length);
  });
  return { expand: loop("expand"), addGames: loop("addGames"), endRounds: loop("endRounds"), arrays };
}

function arraysOf<Name extends string>(
  lengths: Record<Name, number>,
  allocate: (length: number) => Int32Array,
): Record<Name, Int32Array> {
  const entries = Object.entries<number>(lengths).map(([name, length]) => [name, allocate(length)]);
  return Object.fromEntries(entries);
}
