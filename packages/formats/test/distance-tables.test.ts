import { describe, expect, test } from "vitest";
import { read, warnings } from "./samples.js";

const DISTANCES = [
  [0, 40, 90],
  [40, 0, 55],
  [90, 55, 0],
];
const GRID = "Ash,Elm,Oak\nAsh,0,40,90\nElm,40,0,55\nOak,90,55,0";
const PAIRS = "Ash,Elm,40\nAsh,Oak,90\nElm,Oak,55";

describe("a list of pairs", () => {
  test("is not made of the rounds of a schedule whose first game has none", async () => {
    const games = "Round,Home,Away\nTBC,Ash,Elm\n2,Ash,Oak\n3,Elm,Oak\n4,Elm,Ash\n5,Oak,Ash\n6,Oak,Elm";
    await expect(read("games.csv", games)).rejects.toThrow("this is a schedule, not a league");
  });

  test.each([
    [`from,to,distance\n${PAIRS}`, undefined],
    [PAIRS, undefined],
    [PAIRS.replaceAll(",", " "), undefined],
    ["Journey,Miles\nAsh - Elm,40\nAsh - Oak,90\nElm - Oak,55", "miles"],
    [`Skąd,Dokąd,Odległość\n${PAIRS}`, undefined],
    [`Team A,Team B,Miles\n${PAIRS}\nTotal,,185`, "miles"],
    [`Home,Away,Distance (km)\n${PAIRS}\nOak,Ash,90\nAsh,Ash,0`, "km"],
    ["Entfernung in km;Nach;Von\n40,0;Elm;Ash\n90;Oak;Ash\n55;Elm;Oak", "km"],
    ["id,origen,destino,valor\n1,Ash,Elm,40 km\n2,Oak,Ash,90 km\n3,Elm,Oak,55 km", "km"],
    ["Van,Naar,Reistijd\nAsh,Elm,0:40\nAsh,Oak,1:30\nElm,Oak,0:55", "minutes"],
  ])("holds both ways: %j", async (content, unit) => {
    const league = await read("d.csv", content);
    expect([league.teams.map(({ name }) => name).join(), league.distances, league.unit]).toEqual([
      "Ash,Elm,Oak",
      DISTANCES,
      unit,
    ]);
  });

  test("may differ on the way back", async () => {
    const { distances } = await read("d.csv", `${PAIRS}\nElm,Ash,45`);
    expect([distances[0][1], distances[1][0], distances[2][0]]).toEqual([40, 45, 90]);
  });

  test.each([
    ["Ash,Yew,5", /from "Elm" to "Yew" is missing/],
    ["Ash,Elm,41", /row 5: the distance from "Ash" to "Elm" is "41" here, and "40" in row 2/],
    ["Oak,Ash,#N/A", /row 5: the cell C5 holds the error #N\/A/],
    ["Oak,Ash,90,5", /row 5: the row has more cells/],
  ])("refuses the row %s", async (row, message) => {
    await expect(read("d.csv", `from,to,km\n${PAIRS}\n${row}`)).rejects.toThrow(message);
  });
});

describe("the unit", () => {
  test.each([
    [`Road miles (1 mile = 1.609 km)\n,${GRID}`, "miles"],
    [`Kilometres (1 km = 0.62 miles)\n,${GRID}`, "km"],
    [`Converted from km to miles\n,${GRID}`, "miles"],
    [`Entfernungen in Meilen (nicht km)\n,${GRID}`, "miles"],
    [`Distancia [mi],${GRID}`, "miles"],
    [`Temps de trajet (min),${GRID}`, "minutes"],
    [`,${GRID}\n\nAll distances are in miles`, "miles"],
    [`The 100 km League\nmiles,${GRID}`, "miles"],
    [`Mileage chart\n,${GRID}`, "miles"],
    [`Mileage chart in km\n,${GRID}`, "km"],
    [`Distances in mi between grounds\n,${GRID}`, "miles"],
    [`Mile End League\n,${GRID}`, undefined],
    [`,${GRID.replace(/\d+/g, "$& mi")}`, "miles"],
    [`,${GRID.replaceAll("90", "1:30").replaceAll("40", "0:40").replaceAll("55", "00:55:00")}`, "minutes"],
    [`,${GRID.replaceAll("90", "1h30").replaceAll("40", "40 min")}`, "minutes"],
  ])("of %j is %s", async (content, unit) => {
    const league = await read("d.csv", content);
    expect([league.distances, league.unit]).toEqual([DISTANCES, unit]);
  });

  test("in the table counts before the one in the file's name", async () => {
    expect((await read("roads_km.csv", `mi,${GRID}`)).unit).toBe("miles");
    expect((await read("roads_km.csv", `,${GRID}`)).unit).toBe("km");
  });

  test("must be the same in every cell", async () => {
    const content = `,${GRID.replace("40", "40 km").replace("90", "90 mi")}`;
    await expect(read("d.csv", content)).rejects.toThrow(/row 2: .* is in miles, and others are in km/);
  });
});

test("a route planner's metres go before its seconds", async () => {
  warnings();
  const pairs = "origin,destination,distance_m,duration_s\nA,B,12500,900\nA,C,30000,1800\nB,C,22000,1500";
  expect((await read("d.csv", pairs)).distances[0]).toEqual([0, 12500, 30000]);
});
