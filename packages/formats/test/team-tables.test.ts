import { describe, expect, test } from "vitest";
import writeXlsxFile from "write-excel-file/node";
import { parseLeague } from "../src/index.js";
import { read, warnings } from "./samples.js";

const FOUR = ["Alderby", "Brackwell", "Corvale", "Dunmere"];
const PLACES = ["52.1,-1.2", "52.45,-0.8", "51.9,-0.35", "52.7,-1.65"];

/** A header, and a row for each of the four. */
const table = (header, row) => [header, ...FOUR.map((name, at) => row(name, PLACES[at], at))].join("\n");

async function heard(content, file = "t.csv") {
  const warning = warnings();
  const { teams, distances, unit } = await read(file, content);
  const column = (key) => teams.map((team) => team[key]);
  return { teams, distances, unit, column, said: warning.mock.calls.join("\n") };
}

describe("the column of names", () => {
  test.each([
    table("Name,Verein,Breite,Länge", (name, place, at) => `Platz ${at},${name},${place}`),
    table(
      "Nombre,Nombre del equipo,Latitud,Longitud",
      (name, place, at) => `Contacto ${at},${name},${place}`,
    ),
    table("Nom,Équipe,Latitude,Longitude", (name, place, at) => `Stade ${at},${name},${place}`),
    table("Team,Name,Lat,Lon", (name, place) => `${name.slice(0, 3).toUpperCase()},${name},${place}`),
    table("Club,Name,Lat,Lon", (name, place, at) => `Club of ${at < 2 ? "Town" : "City"},${name},${place}`),
    table("Name,Football Club,Lat,Lon", (name, place, at) => `Ground ${at},${name},${place}`),
    table("Name,Drużyna,Lat,Lon", (name, place, at) => `${name},Klub ${at},${place}`),
    table("Stadium,City,Lat,Lon", (name, place, at) => `${name},City ${at},${place}`),
    table("Town,Secretary,Lat,Lon", (name, place, at) => `${name},Contact ${at},${place}`),
  ])("is named in a warning where two could be meant: %#", async (content) => {
    const { column, said } = await heard(content);
    expect(column("name")).toEqual(FOUR);
    expect(said).toMatch(/the team is taken from the column .* --column team=/);
  });

  test("can be chosen", async () => {
    const content = table("Team,Nickname,Lat,Lon", (name, place, at) => `Side ${at},${name},${place}`);
    const { teams } = await parseLeague("t.csv", Buffer.from(content), { columns: { team: "nickname" } });
    expect(teams.map(({ name }) => name)).toEqual(FOUR);
  });

  test("may be two, a club and its side", async () => {
    const { column } = await heard("Club,Team\nAsh,1st XI\nAsh,2nd XI\nElm,1st XI");
    expect(column("name")).toEqual(["Ash 1st XI", "Ash 2nd XI", "Elm 1st XI"]);
  });

  test("passes over a phone number without a word", async () => {
    const content = table("No,Team,Phone,Lat,Lon", (name, place, at) => `${at},${name},0100 ${at},${place}`);
    expect((await heard(content)).said).toBe("");
  });
});

describe("places", () => {
  test.each([
    table("Team,GPS", (name, place) => `${name},"${place}"`),
    table("Team;Standort", (name, place) => `${name};(${place.replace(",", ", ")})`),
    table("Drużyna,Szerokość,Długość", (name, place) => `${name},${place}`),
    table("Team,X,Y", (name, place) => `${name},${place.split(",").reverse()}`),
    table("", (name, place, at) => `${at + 1},${name},${place}`),
  ])("are known by their content: %#", async (content) => {
    const { teams } = await heard(content);
    expect([teams.length, teams[0]]).toEqual([4, { name: "Alderby", latitude: 52.1, longitude: -1.2 }]);
  });

  test("are not seen in a league table", async () => {
    const content = table("Team,P,Pts,For,Against", (name, _, at) => `${name},6,${9 - at},1.${at}5,2.5`);
    expect((await heard(content)).said).toMatch(/travel is not counted/);
  });
});

describe("a list of names", () => {
  test.each([
    FOUR.join("\n"),
    `Mannschaften\n${FOUR.join("\n")}`,
    `Summer League\n\n${FOUR.join("\n")}`,
    `Darts 2027\nTeam name\n${FOUR.join("\n")}`,
    `Liste des équipes\n${FOUR.join("\n")}`,
    `Entries:\n${FOUR.map((name) => `- ${name}`).join("\n")}`,
    table("", (name, _, at) => `${at + 1}. ${name}`),
    table("", (name, _, at) => `${at + 1},${name}`),
    table("Nr;Ploeg;Telefoon", (name, _, at) => `${at + 1};${name};0600${at}`),
    `${FOUR.join("\n")}\nBYE`,
    table("Team,P,W,D,L,Pts", (name, _, at) => `${name},6,${3 - at},0,${at},${9 - at}`),
    table("Team,Home,Away", (name, _, at) => `${name},Red ${at},Blue ${at}`),
    ["```", ...FOUR, "```"].join("\n"),
    table("| No | Team |\n|---|---|", (name, _, at) => `| ${at + 1} | ${name} |`),
    FOUR.join(", "),
    FOUR.join("\t"),
    `Teams: ${FOUR.join("; ")}`,
  ])("is a league without travel: %j", async (content) => {
    const { column, unit, said } = await heard(content);
    expect([column("name"), unit]).toEqual([FOUR, undefined]);
    expect(said).toMatch(/travel is not counted/);
  });

  test.each([
    [["Team A", "Team B", "Team C", "Team D", "Team E"]],
    [["Team 1", "Team 2", "Team 3", "Team 4"]],
    [["1. FC Ash", "1. FC Elm", "1. FC Oak"]],
    [["Pool Sharks", "Dog, Duck and Co", "Ash 04", "Oak Cricket Club"]],
    [["Under 12 1", "Under 12 2", "Under 12 3"]],
  ])("keeps every name whole: %j", async (names) => {
    expect((await heard(names.join("\n"))).column("name")).toEqual(names);
  });

  test("may be a line of names that look like titles", async () => {
    expect((await heard("Team 1, Team 2, Team 3, Team 4")).teams).toHaveLength(4);
  });

  test.each([
    ["Ash\nElm\nash", /row 3: "ash" is listed twice/],
    ["Ash\n#REF!\nElm\nOak", /row 2: the cell A2 holds the error #REF!/],
    ["Team;Lat;Lon\nAsh;1;2\n#NV;#NV;#NV\nElm;2;3\nOak;3;4", /row 3: the cell A3 holds the error #NV/],
    ["Ash v Elm\nElm v Oak\nOak v Ash", /a list of games/],
    ["<html>\n<p>Ash</p>\n<p>Elm</p>", /a web page/],
    ["x,".repeat(2001), /row 1: .* limit of 2000 cells/],
    ["Round,Home,Away\n1,Ash,Elm\n2,Elm,Oak\n3,Oak,Ash", /a schedule, not a league/],
  ])("refuses %j", async (content, message) => {
    await expect(read("t.csv", content)).rejects.toThrow(message);
  });
});

describe("divisions", () => {
  const halves = (first, second) => (name, _, at) => `${name},${at < 2 ? first : second}`;

  test.each([
    [table("Mannschaft,Staffel", halves("Nord", "Süd")), "Nord", "Süd"],
    [table("Squadra,Girone", halves("A", "B")), "A", "B"],
    [table("Team,Conference", halves("East", "West")), "East", "West"],
    [table("Équipe,Poule", halves(1, 2)), "1", "2"],
    ["Team,Division\nAlderby,North\nBrackwell,north\nCorvale,South\nDunmere,SOUTH", "North", "South"],
    ["Division,Team\nNorth,Alderby\n,Brackwell\nSouth,Corvale\n,Dunmere", "North", "South"],
    ["Division 1\nAlderby\nBrackwell\n\nDivision 2\nCorvale\nDunmere", "Division 1", "Division 2"],
    ["North:\nAlderby\nBrackwell\nSouth:\nCorvale\nDunmere", "North", "South"],
    ["North,South\nAlderby,Corvale\nBrackwell,Dunmere", "North", "South"],
    ["Pool A\nNo,Team\n1,Alderby\n2,Brackwell\nPool B\nNo,Team\n1,Corvale\n2,Dunmere", "Pool A", "Pool B"],
    ["Grupo A,Grupo B\nAlderby,Corvale\nBrackwell,Dunmere", "Grupo A", "Grupo B"],
  ])("are read from %j", async (content, first, second) => {
    const { column } = await heard(content);
    expect([column("name"), column("division")]).toEqual([FOUR, [first, first, second, second]]);
  });

  test("under a title that is not known get a warning, with the way to choose", async () => {
    expect((await heard(table("Team,Area", halves("Up", "Down")))).said).toMatch(/--column division=Area/);
  });

  test("of which there is one are none", async () => {
    expect((await heard(table("Team,Division", halves(1, 1)))).teams[0]).toEqual({ name: "Alderby" });
  });

  test("may each have a team of the same name", async () => {
    const { column } = await heard("Team,Age group\nAsh,U9\nElm,U9\nAsh,U11\nOak,U11");
    expect(column("name")).toEqual(["Ash (U9)", "Elm", "Ash (U11)", "Oak"]);
  });

  test("that are misspelt or left out do not pass without a word", async () => {
    const start = "Team,Division\nAsh,North\nElm,North\nOak,South\nYew,South\nFir,";
    expect((await heard(`${start}Nort`)).said).toMatch(/Fir is alone .* Did you mean "North"/);
    expect((await heard(start)).said).toMatch(/Fir has no games/);
  });

  test("hold up to 1,200 teams", async () => {
    const rows = (count) => Array.from({ length: count }, (_, at) => `Side ${at},D${at % 150}`).join("\n");
    expect((await heard(`Team,Division\n${rows(1200)}`)).teams).toHaveLength(1200);
    await expect(read("t.csv", `Team,Division\n${rows(1201)}`)).rejects.toThrow(/may have 1,200/);
  });
});

describe("venues", () => {
  test.each(["Home ground", "Spielstätte", "Estadio", "Salle", "Sportpark", "Pub", "Home field"])(
    "are read from %s, and need their place only once",
    async (title) => {
      const { teams } = await heard(`Team,${title},Lat,Lon\nA,Mill,52,1\nB,mill,,\nC,TBC,53,1`);
      expect(teams.slice(1)).toEqual([
        { name: "B", venue: "Mill", latitude: 52, longitude: 1 },
        { name: "C", latitude: 53, longitude: 1 },
      ]);
    },
  );

  test("of one name in two places are two", async () => {
    const { column } = await heard("Team,Ground,Lat,Lon\nA,The Rec,52,1\nB,The Rec,53,1\nC,Mill,54,1");
    expect(column("venue")).toEqual(["The Rec", "The Rec (B)", "Mill"]);
  });

  test("are not a city that teams have in common", async () => {
    const { column } = await heard("Team,Location,Lat,Lon\nA,Leeds,53.8,1\nB,Leeds,53.81,1\nC,York,54,1");
    expect(column("venue")).toEqual([undefined, undefined, undefined]);
  });
});

describe("the sheets of a workbook", () => {
  const workbook = (sheets) =>
    writeXlsxFile(
      Object.entries(sheets).map(([sheet, cells]) => ({ sheet, data: cells.map((cell) => [cell].flat()) })),
    ).toBuffer();

  test("may be a division each", async () => {
    const bytes = await workbook({ North: ["Team", "Ash", "Elm"], South: ["Team", "Oak", "Yew"] });
    expect((await heard(bytes, "t.xlsx")).column("division")).toEqual(["North", "North", "South", "South"]);
  });

  test("that are passed over are named", async () => {
    const bytes = await workbook({ New: ["Team", ...FOUR], Old: ["Team", ...FOUR.slice(1)], Notes: ["x"] });
    expect((await heard(bytes, "t.xlsx")).said).toMatch(/read from "New", and "Old" is not used/);
  });

  test("may give a team two rows under a merged name", async () => {
    const rows = FOUR.flatMap((value, at) => [
      [{ value, rowSpan: 2 }, `Coach ${at}`],
      [null, `Secretary ${at}`],
    ]);
    const bytes = await workbook({ Teams: [["Team", "Contact"], ...rows] });
    expect((await heard(bytes, "t.xlsx")).column("name")).toEqual(FOUR);
  });
});

test.each([
  `Who\n${FOUR.map((name, at) => `${at + 1}.- ${name}`).join("\n")}`,
  table("Summer League\n=====", (name) => name),
  table("entry_label", (name) => name),
  table("joukkue", (name) => name),
])("a first line that is unlike the names below is a title: %j", async (text) => {
  const { column, said } = await heard(text);
  expect(column("name")).toEqual(FOUR);
  expect(said).toMatch(/is taken for a title/);
});

test("a numbered list keeps names of several words", async () => {
  const { column } = await heard("1 - Red Lion\n2 - Black Bull\n3 - White Swan");
  expect(column("name")).toEqual(["Red Lion", "Black Bull", "White Swan"]);
});

test.each(["What is your team called?", "Entry"])("an entry form has its teams under %j", async (title) => {
  const form = table(`Email Address,${title}`, (name, _, at) => `captain${at}@example.org,${name}`);
  expect((await heard(form)).column("name")).toEqual(FOUR);
});

test("a map's points have the longitude first", async () => {
  const points = table(
    "WKT,name",
    (name, place) => `POINT (${place.split(",").reverse().join(" ")}),${name}`,
  );
  expect((await heard(points)).teams[0]).toEqual({ name: "Alderby", latitude: 52.1, longitude: -1.2 });
});

test.each([table("Team", (name) => name), table("Team,Lat,Lon", (name, place) => `${name},${place}`)])(
  "a sentence under the list is no team: %j",
  async (text) => {
    const { column, said } = await heard(`${text}\n\nLast updated: 3 April 2027`);
    expect(column("name")).toEqual(FOUR);
    expect(said).toMatch(/row 7: .* is taken for a note/);
  },
);

test.each(["Withdrawn", "withdrew in May", "Dropped out", "zurückgezogen"])(
  "a team marked %s is named",
  async (mark) => {
    const { teams, said } = await heard(
      table("Team,Status", (name, _, at) => `${name},${at === 1 ? mark : ""}`),
    );
    expect(teams).toHaveLength(4);
    expect(said).toContain(
      `t.csv, row 3: "Brackwell" is marked "${mark}", but is still in the league. Remove it if it does not play.`,
    );
  },
);
