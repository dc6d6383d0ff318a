import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { COMPILED, compileKernel } from "../scripts/build/kernel.js";

test("the beam's WebAssembly is what `npm run kernel` makes of its sources", async () => {
  expect(readFileSync(COMPILED, "utf8")).toBe(await compileKernel());
});
