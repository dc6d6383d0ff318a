import { headerWith } from "./columns.js";
import { isLabelled } from "./distance-table.js";
import { areDivisions } from "./divisions.js";
import { isMatrix } from "./matrix.js";
import { isPairList } from "./pairs.js";
import type { Cell, Table } from "./table.js";
import { teamHeader } from "./team-columns.js";
import type { Idea } from "./vocabulary/english.js";
import { isSurely, means, wordsOf } from "./vocabulary/vocabulary.js";

/** What a table holds, to judge by its content. A "list" has no title that says. */
export type Kind = "places" | "pairs" | "labelled" | "matrix" | "games" | "teams" | "list";

const kinds = new WeakMap<Table, Kind>();

export function kindOf(table: Table): Kind {
  const kind = kinds.get(table) ?? judged(table);
  kinds.set(table, kind);
  return kind;
}

function judged(table: Table): Kind {
  const header = teamHeader(table);
  const placed = header?.cells.some((title) => means("latitude", title) || means("longitude", title));
  if (placed && !headerWith(table, "from", "to", "distance")) return "places";
  // Its rounds could pass for distances, and a first game that has none for their header.
  const isSchedule = headerWith(table, "home", "away", "round") && !headerWith(table, "home", "distance");
  if (!isSchedule && isPairList(table)) return "pairs";
  if (!isSchedule && isLabelled(table)) return "labelled";
  // "Team 1, Team 2, Team 3" is a list of names, and "Team, Home, Away" gives each team's colours.
  const namesTeams = (cell: Cell): boolean => isSurely("team", cell) || /\b[3C]$/.test(String(cell));
  const games = headerWith(table, "home", "away");
  if (games && games.number <= (header ?? games).number && !games.cells.some(namesTeams)) return "games";
  if (isMatrix(table)) return "matrix";
  return header || table.rows.slice(0, 4).some(({ cells }) => isSurely("team", cells[0])) ? "teams" : "list";
}

/** The tables of the first of these kinds that there are. A hidden sheet counts only if no visible one will do. */
export function ofKind(tables: Table[], ...wanted: Kind[]): Table[] {
  const groups = [false, true].flatMap((hidden) =>
    wanted.map((kind) =>
      tables.filter((table) => Boolean(table.hidden) === hidden && kindOf(table) === kind),
    ),
  );
  return groups.find((group) => group.length > 0) ?? [];
}

/** A workbook's sheets as they are. Of the ways to split a text into columns, the one that makes sense. */
export function sheetsOf(tables: Table[]): Table[] {
  if (tables[0].delimiter === undefined || tables.length === 1) return tables;
  return [ofKind(tables, "places", "labelled", "pairs", "games")[0] ?? tables.find(teamHeader) ?? tables[0]];
}

/** The sheet of the teams, or one for each division, and the sheet of their distances. */
export function sourcesIn(sheets: Table[]): { teams: Table[]; distances?: Table } {
  const visible = sheets.filter(({ hidden }) => !hidden);
  const named = visible.filter(({ sheet = "" }) => means("teams", sheet));
  const [distances] = ofKind(sheets, "labelled", "pairs");
  const [matrix] = ofKind(visible, "matrix");
  // Beside a table of distances, a column called "Name" may as well list the committee.
  const titled = ofKind(visible, "teams").filter(
    (table) => !(distances ?? matrix) || teamHeader(table)?.cells.some((title) => isSurely("team", title)),
  );
  const last = [distances, matrix].some((table) => table && !table.hidden)
    ? []
    : ofKind(sheets, "places", "teams", "list");
  const found = [
    ofKind(named, "places"),
    ofKind(visible, "places"),
    ofKind(named, "teams", "list"),
    titled,
    last,
  ];
  const teams = found.find((each) => each.length > 0) ?? [];
  return {
    teams: areDivisions(teams) ? teams : teams.slice(0, 1),
    distances: distances ?? (teams.length > 0 && kindOf(teams[0]) === "places" ? undefined : matrix),
  };
}

/** The first visible sheet with a word for the idea in its name, such as "League settings". */
export function sheetCalled(tables: Table[], idea: Idea): Table | undefined {
  return tables.find(
    ({ sheet = "", hidden }) => !hidden && [sheet, ...wordsOf(sheet)].some((text) => isSurely(idea, text)),
  );
}
