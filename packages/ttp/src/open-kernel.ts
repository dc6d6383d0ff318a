/**
 * A kernel is a folder of inner loops. They run as they are, and `npm run kernel` also compiles them to WebAssembly. So
 * they keep to what means the same in both: plain functions of one record, whose fields are 32-bit integers and arrays.
 * The record has a file of its own name, and every function calls it by that name.
 */

/** A floating-point number. In a kernel, any other `number` is a 32-bit integer. */
export type Real = number;

/** What `npm run kernel` writes: the module in base 64, and the record's fields in the order in which they lie in memory. */
export interface Compiled<Fields> {
  binary: string;
  fields: (keyof Fields & string)[];
}

export interface Kernel<Fields, Functions, Name extends string> {
  functions: Functions;
  /** The only arrays that the record may hold, or views of them. */
  arrays: Record<Name, Int32Array>;
  /** What the functions take in place of the record. They see its fields as they are now. */
  hand(record: Fields): Fields;
  /** Copies the numbers that the functions changed into the record that they were handed. */
  takeBack(): void;
}

const PAGE_WORDS = 2 ** 14;
/** Memory begins with the record, a word for each field. */
export const RECORD_AT = 64;
const ARRAYS_AT = 256;

const modules = new Map<object, WebAssembly.Module>();

/**
 * A kernel in WebAssembly, with arrays of so many words. Where that is forbidden, as by a page's content security policy,
 * or cannot have the memory, it is the TypeScript `functions`: slower, with the same results.
 */
export function openKernel<Fields extends object, Functions, Name extends string>(
  compiled: Compiled<Fields>,
  functions: Functions,
  lengths: Record<Name, number>,
): Kernel<Fields, Functions, Name> {
  try {
    return inWebAssembly(compiled, lengths);
  } catch {
    const arrays = arraysOf(lengths, (length) => new Int32Array(length));
    return { functions, arrays, hand: (record) => record, takeBack() {} };
  }
}

export const asBytes = ({ buffer, byteOffset, length }: Int32Array): Uint8Array =>
  new Uint8Array(buffer, byteOffset, 4 * length);

export const asReals = ({ buffer, byteOffset, length }: Int32Array): Float64Array =>
  new Float64Array(buffer, byteOffset, length / 2);

type Field = number | ArrayBufferView | ((...values: number[]) => void);

function inWebAssembly<Fields extends object, Functions, Name extends string>(
  compiled: Compiled<Fields>,
  lengths: Record<Name, number>,
): Kernel<Fields, Functions, Name> {
  const { binary, fields } = compiled;
  const module =
    modules.get(compiled) ??
    new WebAssembly.Module(Uint8Array.from(atob(binary), (letter) => letter.charCodeAt(0)));
  modules.set(compiled, module);

  const aligned = (length: number): number => 4 * Math.ceil(length / 4);
  const words = Object.values<number>(lengths).reduce((sum, length) => sum + aligned(length), ARRAYS_AT);
  const pages = Math.ceil(words / PAGE_WORDS);
  const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
  const copy = new Int32Array(memory.buffer, RECORD_AT, fields.length);
  let used = ARRAYS_AT;
  const arrays = arraysOf(lengths, (length) => {
    used += aligned(length);
    return new Int32Array(memory.buffer, 4 * (used - aligned(length)), length);
  });

  let handed: Record<string, Field> = {};
  // Besides its memory, a module imports the record's methods.
  const env: WebAssembly.ModuleImports = { memory };
  for (const { name } of WebAssembly.Module.imports(module))
    env[name] ??= (...values: number[]) => (handed[name] as (...values: number[]) => void)(...values);

  return {
    functions: new WebAssembly.Instance(module, { env }).exports as Functions,
    arrays,
    hand(record) {
      handed = record as Record<string, Field>;
      for (const [index, name] of fields.entries()) {
        const value = handed[name];
        copy[index] = typeof value === "number" ? value : (value as ArrayBufferView).byteOffset;
      }
      return RECORD_AT as unknown as Fields;
    },
    takeBack() {
      for (const [index, name] of fields.entries())
        if (typeof handed[name] === "number") handed[name] = copy[index];
    },
  };
}

function arraysOf<Name extends string>(
  lengths: Record<Name, number>,
  allocate: (length: number) => Int32Array,
): Record<Name, Int32Array> {
  const entries = Object.entries<number>(lengths).map(([name, length]) => [name, allocate(length)]);
  return Object.fromEntries(entries);
}
