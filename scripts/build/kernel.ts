/** Compiles the beam's inner loops to WebAssembly with AssemblyScript, which is TypeScript with machine types. */
import { readFileSync } from "node:fs";
import asc from "assemblyscript/asc";

const FOLDER = "packages/ttp/src/beam";
const SOURCES = ["layer", "form", "link", "states", "expand", "extend"];
const LOOPS = ["expand", "addGames", "endRounds"];
export const COMPILED = `${FOLDER}/compiled.ts`;

const PRELUDE = "scripts/build/kernel-prelude.as";

/** The kernel's files become one, with numbers as 32-bit integers and the layer as a record in memory. */
const TRANSLATIONS: [RegExp, string][] = [
  [/\/\*\*.*?\*\/|^import .*?;|^export /gms, ""],
  [/^interface Layer/m, "@unmanaged class Layer"],
  [/^ {2}fillRow\(.*$/m, ""],
  [/^ {2}(\w+): (\w+Array);$/gm, "  $1: $2 = changetype<$2>(0);"],
  [/\bnumber\b/g, "i32"],
  [/\bInt32Array\b/g, "Words"],
  [/\bUint8Array\b/g, "Bytes"],
  [/\bMath\.|\blayer\.(?=fillRow)/g, ""],
  [new RegExp(`^function (?!(${LOOPS.join("|")})\\()`, "gm"), "@inline function "],
  [/^function /gm, "export function "],
];

/** The text of compiled.ts. */
export async function compileKernel(): Promise<string> {
  const typeScript = SOURCES.map((name) => readFileSync(`${FOLDER}/kernel/${name}.ts`, "utf8")).join("\n");
  const source = TRANSLATIONS.reduce((text, [from, to]) => text.replace(from, to), typeScript);
  const options = { optimizeLevel: 3, shrinkLevel: 0, runtime: "stub", importMemory: true, enable: ["simd"] };
  const { error, stderr, binary } = await asc.compileString(readFileSync(PRELUDE, "utf8") + source, options);
  if (error || !binary) throw new Error(`The kernel does not compile.\n${stderr}`);
  const fields = [...typeScript.matchAll(/^ {2}(\w+): \w+;$/gm)].map(([, name]) => name);
  return `/** Written by \`npm run kernel\` from the files in kernel/. Do not edit. */

/** The fields of a \`Layer\`, in the order in which they lie in memory. */
export const FIELDS = ${JSON.stringify(fields)} as const;

export const BINARY: string = "${Buffer.from(binary).toString("base64")}";
`;
}
