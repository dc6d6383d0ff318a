import { check, createLeague } from "@homestand/league";
import { addDays } from "@homestand/league/internal";
import { describe, expect, test } from "vitest";
import writeXlsxFile from "write-excel-file/universal";
import { parsePublished, parseSchedule } from "../src/index.js";
import { circle, warnings } from "./samples.js";

const teams = ["Alderby", "Brackwell", "Corvale", "Dunmere"];
const weekly = (count, first = "2027-04-03") =>
  Array.from({ length: count }, (_, week) => addDays(first, 7 * week));
const league = createLeague({ teams });
const dated = createLeague({ teams, dates: weekly(6) });

const read = (text, of = league, options = {}, name = "s.csv") =>
  parseSchedule(name, Buffer.from(text), of, options);
const notes = (spy) => spy.mock.calls.join("\n");

/** Alderby v Brackwell and Corvale v Dunmere on 10 April, and then Dunmere v Alderby on 17 April. */
const GAMES = [
  { round: 0, home: 0, away: 1 },
  { round: 0, home: 2, away: 3 },
  { round: 1, home: 3, away: 0 },
];
const DATED = GAMES.map((game) => ({ ...game, date: game.round ? "2027-04-17" : "2027-04-10" }));
const TIMED = DATED.map((game) => ({ ...game, time: "15:30" }));

describe("a list is read", () => {
  test.each([
    [
      "in German",
      "Spieltag;Datum;Anstoß;Heim;Gast\n1. Spieltag;Sa, 10.04.2027;15.30 Uhr;Alderby;Brackwell\n1. Spieltag;Sa, 10.04.2027;15.30 Uhr;Corvale;Dunmere\n2. Spieltag;Sa, 17.04.2027;15.30 Uhr;Dunmere;Alderby",
    ],
    [
      "in French",
      "Journée;Date;Heure;Domicile;Extérieur\nJ1;samedi 10 avril 2027;15h30;Alderby;Brackwell\nJ1;samedi 10 avril 2027;15h30;Corvale;Dunmere\nJ2;samedi 17 avril 2027;15h30;Dunmere;Alderby",
    ],
    [
      "in Spanish",
      "Jornada,Fecha,Hora,Local,Visitante\n1ª,10 de abril de 2027,15:30,Alderby,Brackwell\n1ª,10 de abril de 2027,15:30,Corvale,Dunmere\n2ª,17 de abril de 2027,15:30,Dunmere,Alderby",
    ],
    [
      "with titles in a language that is not known",
      "Forduló,Nap,Kezdés,Hazai,Vendég\n1,2027. április 10.,15:30,Alderby,Brackwell\n1,2027. április 10.,15:30,Corvale,Dunmere\n2,2027. április 17.,15:30,Dunmere,Alderby",
    ],
    [
      "with the visitor first",
      "Week,Day,Date,Time,Visitor,,Home\n1,Sat,4/10/2027,3:30 PM,Brackwell,@,Alderby\n1,Sat,4/10/2027,3:30 PM,Dunmere,@,Corvale\n2,Sat,4/17/2027,3:30 PM,Alderby,@,Dunmere",
    ],
    [
      "with no header",
      "1,10/04/2027,15:30,Alderby,v,Brackwell\n1,10/04/2027,15:30,Corvale,v,Dunmere\n2,17/04/2027,15:30,Dunmere,v,Alderby",
    ],
    [
      "with no header and the visitor first",
      "2027-04-10 15:30,Brackwell,at,Alderby\n2027-04-10 15:30,Dunmere,at,Corvale\n2027-04-17 15:30,Alderby,at,Dunmere",
    ],
    [
      "with both teams in a cell",
      "Date,KO,Fixture\n10-Apr-27,3.30pm,Alderby v Brackwell\n10-Apr-27,3.30pm,Corvale vs. Dunmere\n17-Apr-27,3.30pm,Alderby @ Dunmere",
    ],
    [
      "as lines",
      "10/04/2027 15:30 Alderby - Brackwell\n10/04/2027 15:30 Corvale - Dunmere\n17/04/2027 15:30 Dunmere - Alderby",
    ],
    [
      "as lines under headings",
      "Vale League - Season\n\nSaturday, 10 April 2027\nRound 1\n15:30 Alderby v Brackwell\n15:30 Corvale v Dunmere\n\nRound 2 - Saturday, 17 April 2027\n15:30 Dunmere v Alderby",
    ],
    [
      "with headings between its rows",
      "Ora,Casa,Ospite\n1ª giornata,,\n10 aprile 2027,,\n15:30,Alderby,Brackwell\n15:30,Corvale,Dunmere\n,2ª giornata (17 aprile 2027),\n15:30,Dunmere,Alderby",
    ],
    [
      "with a header for each round",
      "Speelronde 1 10-04-2027\nTijd;Thuis;Uit\n15:30;Alderby;Brackwell\n15:30;Corvale;Dunmere\nSpeelronde 2 17-04-2027\nTijd;Thuis;Uit\n15:30;Dunmere;Alderby",
    ],
    [
      "with each round and date written once",
      "Round,Date,Time,Home,Away\n1,2027-04-10,15:30,Alderby,Brackwell\n,,15:30,Corvale,Dunmere\n2,2027-04-17,15:30,Dunmere,Alderby",
    ],
    [
      "with a spreadsheet's numbers",
      "Round,Date,Time,Home,Away\n1.0,46487,0.645833333,Alderby,Brackwell\n1.0,46487,15.3,Corvale,Dunmere\n2E+00,46494.645833333,,Dunmere,Alderby",
    ],
    [
      "with dates for match days",
      "Matchday,Home,Away\n2027-04-10 15:30,Alderby,Brackwell\n2027-04-10 15:30,Corvale,Dunmere\n2027-04-17 15:30,Dunmere,Alderby",
    ],
    [
      "with the year first and short",
      "Date,Start,Visitor/Neutral,Home/Neutral\n27-04-10,3:30p,Brackwell,Alderby\n27-04-10,3:30p,Dunmere,Corvale\n27-04-17,3:30p,Alderby,Dunmere",
    ],
    [
      "with games side by side",
      "Date,15:30,15:30\n2027-04-10,Alderby v Brackwell,Corvale v Dunmere\n2027-04-17,Dunmere v Alderby,\n",
    ],
    [
      "as a grid of dates",
      ",Alderby,Brackwell,Dunmere\nAlderby,x,2027-04-10 15:30,\nCorvale,,,2027-04-10 15:30\nDunmere,2027-04-17 15:30,,x",
    ],
  ])("%s", async (_, text) => {
    warnings();
    expect(await read(text)).toEqual(TIMED);
  });

  test.each([
    "Alderby v Brackwell\nCorvale v Dunmere\nDunmere v Alderby",
    "Alderby\tBrackwell\nCorvale\tDunmere\nDunmere\tAlderby",
    "Home,Away\nAlderby,Brackwell\nCorvale,Dunmere\nDunmere,Alderby",
  ])("by its order: %j", async (text) => {
    const heard = warnings();
    expect(await read(text)).toEqual(GAMES);
    expect(notes(heard)).toMatch(/make 2 rounds by their order/);
  });

  test.each([
    "Fecha,Local,Visitante\n1,Alderby,Brackwell\n1,Corvale,Dunmere\n2,Dunmere,Alderby",
    "Omgång,Bortalag,Hemmalag\nI,Brackwell,Alderby\nI,Dunmere,Corvale\nII,Alderby,Dunmere",
    '{"rounds":[[["Alderby","Brackwell"],["Corvale","Dunmere"]],[["Dunmere","Alderby"]]]}',
  ])("by rounds of other names: %j", async (text) => {
    expect(await read(text)).toEqual(GAMES);
  });

  test("with no time where every date is at midnight", async () => {
    expect(await read("Date,Home,Away\n2027-04-10 00:00:00,Alderby,Brackwell")).toEqual([DATED[0]]);
  });

  test("by the columns that the user chooses", async () => {
    const text = "Brackwell,Alderby\nDunmere,Corvale\nAlderby,Dunmere";
    expect(await read(text, league, { columns: { home: "2" } })).toEqual(GAMES);
  });

  test("from a sheet for each round", async () => {
    const sheet = (name, ...rows) => ({ sheet: name, data: [["Round", "Home", "Away"], ...rows] });
    const first = [1, "Alderby", "Brackwell"];
    const book = writeXlsxFile([
      sheet("One", first, [1, "Corvale", "Dunmere"]),
      sheet("Two", [2, "Dunmere", "Alderby"]),
      sheet("Alderby", first),
    ]);
    const heard = warnings();
    expect(await read(await (await book.toBlob()).arrayBuffer())).toEqual(GAMES);
    expect(notes(heard)).toMatch(/sheet "Alderby" is passed over/);
  });

  const match = ({ home, away, date }) => ({
    date,
    homeTeam: { id: 1, name: teams[home] },
    awayTeam: { name: teams[away] },
  });
  test.each(
    [
      DATED.map((game) => ({
        RoundNumber: game.round + 1,
        DateUtc: game.date,
        HomeTeam: teams[game.home],
        AwayTeam: teams[game.away],
      })),
      { matches: DATED.map(match) },
      {
        rounds: [0, 1].map((round) => ({
          name: `Matchday ${round + 1}`,
          matches: DATED.filter((game) => game.round === round).map(match),
        })),
      },
    ].map((content) => [content]),
  )("from other programs' JSON (%#)", async (content) => {
    expect(await read(JSON.stringify(content), league, {}, "s.json")).toEqual(DATED);
  });
});

describe("a game keeps", () => {
  test("its other columns, and a cell that is no date", async () => {
    const heard = warnings();
    const text =
      "Round,Date,Home,Score,Away,Ground,Pitch,Referee,Referee,\n1,TBC,Alderby,2-1,Brackwell,Mill Lane,Pitch 2.0,P,Q,derby";
    const columns = {
      Score: "2-1",
      Referee: "P",
      "Referee 9": "Q",
      "Column 10": "derby",
      "Date as written": "TBC",
    };
    expect(await read(text)).toEqual([{ ...GAMES[0], venue: "Mill Lane", pitch: 2, columns }]);
    expect(notes(heard)).toMatch(/row 2: "TBC" is not a full date/);
  });

  test("a score between its teams", async () => {
    expect(await read("Round,Match\n1,Alderby 2-1 Brackwell (derby)")).toEqual([
      { ...GAMES[0], columns: { Score: "2-1", Remark: "derby" } },
    ]);
  });

  test.each([
    ["Locked", "x", { locked: true }],
    ["Locked", "FALSE", {}],
    ["Postponed", "yes", { postponed: true }],
    ["Verlegt", "nein", {}],
    ["Postponed", "frost", { postponed: true, columns: { "Postponed as written": "frost" } }],
    ["Status", "Postponed", { postponed: true }],
    ["Estado", "aplazado", { postponed: true }],
    ["Status", "Played", { columns: { Status: "Played" } }],
    ["Date", "Postponed", { postponed: true }],
    ["Status", "Postponed (frost)", { postponed: true, columns: { "Postponed as written": "frost" } }],
    ["Ausgang", "Remis", { columns: { Ausgang: "Remis" } }],
    ["Result", "P-P", { postponed: true }],
  ])("its mark: %s, %s", async (title, cell, marks) => {
    expect(await read(`Round,Home,Away,${title}\n1,Alderby,Brackwell,${cell}`)).toEqual([
      { ...GAMES[0], ...marks },
    ]);
  });

  test("its kick-off, on the league's clock", async () => {
    const text = "Round,Date,Home,Away\n1,2027-04-03T23:30:00Z,Alderby,Brackwell";
    expect(await read(text, { ...league, timeZone: "Europe/London" })).toEqual([
      { ...GAMES[0], date: "2027-04-04", time: "00:30" },
    ]);
  });
});

describe("day or month first", () => {
  const list = (...dates) => `Date,Home,Away\n${dates.map((date) => `${date},Alderby,Brackwell`).join("\n")}`;
  const first = async (...args) => (await read(...args))[0].date;

  test.each([
    ["a later day", ["03/04/2027", "17/04/2027"], "2027-04-03"],
    ["a later day", ["03/04/2027", "03/18/2027"], "2027-03-04"],
    ["the weekday", ["Thu 03/04/2027"], "2027-03-04"],
  ])("is settled by %s", async (_, dates, date) => {
    const heard = warnings();
    expect(await first(list(...dates))).toBe(date);
    expect(notes(heard)).not.toMatch(/month first/);
  });

  test("is settled by the league's dates, which also give the year", async () => {
    expect(await read(list("04/10/2027"), dated)).toEqual([{ ...GAMES[0], round: 1 }]);
    expect(await read(list("Sat 10 Apr"), dated)).toEqual([{ ...GAMES[0], round: 1 }]);
  });

  test("is guessed from the season's length only with a warning, and can be chosen", async () => {
    const heard = warnings();
    const text = list("03/04/2027", "10/04/2027");
    expect(await first(text)).toBe("2027-04-03");
    expect(notes(heard)).toMatch(/read as 3 April 2027.*--date-order mdy/);
    expect(await first(text, league, { dateOrder: "mdy" })).toBe("2027-03-04");
  });

  test.each([[["03/04/2027"]], [["03/04/2027", "17/04/2027", "04/24/2027"]]])(
    "is not guessed for %j",
    async (dates) => {
      await expect(read(list(...dates))).rejects.toThrow(/row 2: "03\/04\/2027" is ambiguous.*--date-order/);
    },
  );
});

describe("rounds by dates", () => {
  test("are found in a long season with midweek rounds and games that were put off", async () => {
    const large = createLeague({ teams: Array.from({ length: 20 }, (_, team) => `Club ${team}`) });
    const games = circle(large);
    const lines = games.map(({ round, home, away }, index) => {
      const saturday = 7 * (round - Math.floor(round / 6));
      const usual =
        saturday + (round % 6 === 5 ? (index % 2) - 4 : [0, 0, 1, 0, -1, 0, 1, 0, 2, 1][index % 10]);
      const putOff = index % 37 === 5 ? 7 * (Math.floor(round / 5) * 5 + 6) + 4 : usual;
      return `${addDays("2027-08-07", putOff)},Club ${home},Club ${away}`;
    });
    const found = await read(`Date,Home,Away\n${lines.join("\n")}`, large);
    expect(found.map(({ round }) => round)).toEqual(games.map(({ round }) => round));
  });

  test("take in the Sunday after a league's Saturday", async () => {
    expect(await read("Date,Home,Away\n2027-04-11,Alderby,Brackwell", dated)).toEqual([
      { ...GAMES[0], round: 1, date: "2027-04-11" },
    ]);
  });

  test("in a calendar overrule the numbers, and a day off it joins an earlier free one", async () => {
    const calendar = createLeague({ teams, dates: weekly(10), calendar: true });
    const games = await read(
      "Round,Date,Home,Away\n1,2027-04-17,Alderby,Brackwell\n40,2027-04-21,Dunmere,Alderby",
      calendar,
    );
    expect(games).toEqual([
      { ...GAMES[0], round: 2 },
      { ...GAMES[2], round: 1, date: "2027-04-21" },
    ]);
    expect(
      check(calendar, games)
        .violations.map(({ message }) => message)
        .join(),
    ).toMatch(/2027-04-21/);
  });
});

describe("a bye", () => {
  const five = createLeague({ teams: [...teams, "Elmstow"] });

  test.each([",,Elmstow", "Elmstow,BYE,", "spielfrei,Elmstow,", "Bye: Elmstow,,"])(
    "is no game, and bars one: %s",
    async (bye) => {
      const list = `Round,Home,Away,Bye\n1,Alderby,Brackwell,\n1,${bye}\n`;
      expect(await read(list, five)).toEqual([GAMES[0]]);
      await expect(read(`${list}1,Corvale,Elmstow,`, five)).rejects.toThrow(
        /row 3: "Elmstow" has a bye in round 1, but also a game, in row 4/,
      );
    },
  );

  test("bars a game in JSON too", async () => {
    const content = {
      games: [{ round: 1, home: "Corvale", away: "Elmstow" }],
      byes: [{ round: 1, team: "Elmstow" }],
    };
    await expect(read(JSON.stringify(content), five)).rejects.toThrow(
      /bye 1: "Elmstow" has a bye in round 1/,
    );
  });
});

describe("a name", () => {
  const game = (home, away = "Brackwell") => `Round,Home,Away\n1,${home},${away}`;

  test.each(["Alderby F.C.", "1. FC Alderby", "SV Álderby", "Alderby Town"])(
    "%s fits Alderby, with a note",
    async (name) => {
      const heard = warnings();
      expect(await read(game(name))).toEqual([GAMES[0]]);
      expect(notes(heard)).toContain(`"${name}" as "Alderby"`);
    },
  );

  test.each(["Alderby B", "Alderby Reserves", "Alderby U12"])("%s is another team", async (name) => {
    await expect(read(game(name))).rejects.toThrow(/row 2: the league has no team/);
  });

  test("that fits two teams is refused", async () => {
    const derby = createLeague({ teams: ["Alderby FC", "Alderby SC", "Brackwell"] });
    await expect(read(game("Alderby"), derby)).rejects.toThrow(/no team "Alderby"/);
  });

  test("may have a hyphen or a v of its own", async () => {
    const odd = createLeague({ teams: ["Henry V XI", "Stow - Wold", "Ash-by-Sea"] });
    expect(await read("Henry V XI - Stow - Wold\nAsh-by-Sea-Henry V XI", odd)).toEqual([
      GAMES[0],
      { round: 1, home: 2, away: 0 },
    ]);
  });

  test("in a published list may be a team that has withdrawn, but not a slip", async () => {
    const published = (text) => parsePublished("s.csv", Buffer.from(text), league);
    expect(await published(`${game("Elmstow")}\n9,Alderby,Elmstow`)).toEqual({
      games: [
        { round: 0, home: 4, away: 1 },
        { round: 8, home: 0, away: 4 },
      ],
      withdrawn: [{ name: "Elmstow", withdrawn: true }],
    });
    await expect(published(game("Aldreby"))).rejects.toThrow(/Did you mean "Alderby"/);
  });
});

test.each([
  "km,Alderby,Brackwell,Corvale\nAlderby,0,4,7\nBrackwell,4,0,5\nCorvale,7,5,0",
  "Team,Ground\nAlderby,Alderby Park\nBrackwell,Brackwell Park\nCorvale,Corvale Park",
  "Team,Opponent\nAlderby,Brackwell\nAlderby,Corvale",
])("is no schedule: %j", async (text) => {
  await expect(read(text)).rejects.toThrow(/columns round, home and away/);
});

test.each(["Cancelled", "Match abandoned (fog)", "annulé"])(
  "a game marked %s stays, with a word",
  async (mark) => {
    const spy = warnings();
    const games = await read(
      `Round,Home,Away,Status\n1,Alderby,Brackwell,Not cancelled\n1,Corvale,Dunmere,${mark}`,
    );
    expect(games[1].columns).toEqual({ Status: mark });
    expect(notes(spy)).toContain(`s.csv, row 3: the game is marked "${mark}", but it keeps its date`);
  },
);
