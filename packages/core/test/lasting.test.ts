import { expect, it } from "vitest";
import { defineSelector, remember, sequence, within } from "../src/index.js";
import { search, start } from "./dials.js";

/** How many iterations the selector has seen, at the first pick of each stage. */
async function agesAtStarts(lasting) {
  const ages = [];
  const selector = defineSelector({
    name: "ageing",
    description: "Counts its picks",
    create() {
      const state = { age: 0 };
      let isFirst = true;
      function select() {
        if (isFirst) ages.push(state.age);
        isFirst = false;
        return state.age++ % 2;
      }
      return { lasting, select, ...remember(state) };
    },
  });
  const stages = ["hot", "hot", "cold", "hot"].map((name) =>
    within({ iterations: 100 }, search({ name, selector })),
  );
  await start({ pipeline: sequence(...stages) }).result;
  return ages;
}

it("a lasting selector goes on from its last stage of the same name, and any other starts afresh", async () => {
  expect(await agesAtStarts(true)).toEqual([0, 100, 0, 200]);
  expect(await agesAtStarts(undefined)).toEqual([0, 0, 0, 0]);
});
