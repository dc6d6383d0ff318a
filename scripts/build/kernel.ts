/** Compiles the inner loops to WebAssembly with AssemblyScript, which is TypeScript with machine types. */
import { readdirSync, readFileSync } from "node:fs";
import asc from "assemblyscript/asc";
import { RECORD_AT } from "../../packages/ttp/src/open-kernel.js";

/** Each has a folder kernel/, whose index.ts names what is called from outside. */
export const KERNELS = ["packages/ttp/src/beam", "packages/ttp/src/classic"];

const PRELUDE = "scripts/build/kernel-prelude.as";
/** The prelude has its own form of lanes.ts. */
const NOT_COMPILED = ["index.ts", "lanes.ts"];

/** A kernel's files become one, with numbers as 32-bit integers and its record in memory. */
function translate(typeScript: string, exported: string[]): string {
  const oneByOne = (_: string, names: string, record: string): string =>
    `const ${names.replace(/\w+/g, `$& = ${record}.$&`)};`;
  // The record is always at one address, and as a constant in place of a parameter it takes no register.
  const inItsPlace = (start: string, type: string): string =>
    `const ${type.toLowerCase()} = changetype<${type}>(${RECORD_AT});\n${start}`;
  return typeScript
    .replace(/\/\*\*.*?\*\/|^import .*?;|^export /gms, "")
    .replace(/^interface /m, "@unmanaged class ")
    .replace(/\b(board: Board|layer: Layer)\b/g, "_$1")
    .replace(/^@unmanaged class (\w+)/m, inItsPlace)
    .replace(/^ {2}fillRow\(.*$/m, "")
    .replace(/^ {2}(\w+): (\w+Array);$/gm, "  $1: $2 = changetype<$2>(0);")
    .replace(/const \{ (.*) \} = (\w+);/g, oneByOne)
    .replace(/\b(number|Real|boolean|\w+Array)\b/g, (type) => TYPES[type])
    .replace(/\bMath\.|\blayer\.(?=fillRow)/g, "")
    .replace(
      /^function (\w+)/gm,
      (start, name) => `${exported.includes(name) ? "export" : "@inline"} ${start}`,
    );
}

const TYPES: Record<string, string> = {
  number: "i32",
  Real: "f64",
  boolean: "bool",
  Int32Array: "Words",
  Uint8Array: "Bytes",
  Float64Array: "Reals",
};

/** The text of compiled.ts for one of `KERNELS`. */
export async function compileKernel(folder: string): Promise<string> {
  const read = (name: string): string => readFileSync(`${folder}/kernel/${name}`, "utf8");
  const names = readdirSync(`${folder}/kernel`).filter((name) => !NOT_COMPILED.includes(name));
  const typeScript = names.sort().map(read).join("\n");
  const exported = read("index.ts").match(/\w+(?=,| \})/g) ?? [];
  const source = readFileSync(PRELUDE, "utf8") + translate(typeScript, exported);
  const options = { optimizeLevel: 3, shrinkLevel: 0, runtime: "stub", importMemory: true, enable: ["simd"] };
  const { error, stderr, binary } = await asc.compileString(source, options);
  if (error || !binary) throw new Error(`The kernel in ${folder} does not compile.\n${stderr}`);
  const [record, type] = /^export interface (\w+).*?^\}/ms.exec(typeScript) ?? [""];
  const fields = [...record.matchAll(/^ {2}(\w+): \w+;$/gm)].map(([, name]) => name);
  return `/** Written by \`npm run kernel\` from the files in kernel/. Do not edit. */
import type { Compiled } from "../open-kernel.js";
import type { ${type} } from "./kernel/${type.toLowerCase()}.js";

export const compiled: Compiled<${type}> = {
  fields: ${JSON.stringify(fields)},
  binary: "${Buffer.from(binary).toString("base64")}",
};
`;
}
