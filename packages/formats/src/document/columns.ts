/** How a file's columns are understood, even if its rows are refused, so that people can choose otherwise. */
import { InputError } from "@homestand/core";
import type { Team } from "@homestand/league";
import { unheard } from "../files/messages.js";
import type { Source } from "../files/source.js";
import { formatOf } from "../parse-league.js";
import type { FixtureColumns } from "../schedules/reading/fixture-columns.js";
import { fixtureListIn } from "../schedules/reading/fixture-table.js";
import { nameFitter } from "../schedules/reading/team-names.js";
import { type ColumnChoices, handleOf, type Role, rowsUnder } from "../tables/columns.js";
import { sheetsOf, sourcesIn } from "../tables/sheets.js";
import { HEADER_WIDTH, type Row, type Table, textAt } from "../tables/table.js";
import { tablesOf } from "../tables/tables-of.js";
import { layoutOf } from "../tables/team-table.js";

export type ColumnRole = Role | keyof FixtureColumns;

/** A column's title, its first few cells, what it is taken for, and the `handle` by which a choice names it. */
export type Column = { title: string; cells: string[]; handle: string; role?: ColumnRole };

type Layout = { table: Table; header: Row; columns: Partial<Record<ColumnRole, number | number[]>> };

const SAMPLE_ROWS = 3;

/** Nothing if the file has no table of teams with columns to choose from. */
export function teamColumnsIn(source: Source, choices: ColumnChoices): Promise<Column[] | undefined> {
  return columnsIn(source, choices, (tables) => {
    const [table] = sourcesIn(sheetsOf(tables)).teams;
    if (!table) return undefined;
    const layout = layoutOrPlain(table, () => {
      const { columns, ...headed } = layoutOf(table);
      const { name, ...others } = columns;
      return { ...headed, columns: { team: name, ...others } };
    });
    // A list of names has been made into a table, whose columns are not the file's.
    return layout.table.chosen && layout;
  });
}

/** Nothing unless the file is a table with a game in each row. */
export function fixtureColumnsIn(
  source: Source,
  choices: ColumnChoices,
  teams: Team[],
): Promise<Column[] | undefined> {
  return columnsIn(source, choices, (tables) => {
    const [first] = sheetsOf(tables);
    const layout = layoutOrPlain(first, () => {
      const list = fixtureListIn(tables, nameFitter(teams));
      return list && { table: list.table, ...list.head };
    });
    return tables.includes(layout.table) && layout.table.rows.some(({ cells }) => cells.length > 1)
      ? layout
      : undefined;
  });
}

async function columnsIn(
  source: Source,
  choices: ColumnChoices,
  layoutIn: (tables: Table[]) => Layout | undefined,
): Promise<Column[] | undefined> {
  const { format, text } = await formatOf(source);
  if (format !== "tables" || /^\s*(BEGIN:VCALENDAR|\[)/i.test(text)) return undefined;
  const tables = await tablesOf(source, text, choices);
  const layout = unheard(() => layoutIn(tables));
  return layout && described(layout);
}

function described({ table, header, columns }: Layout): Column[] {
  const rows = rowsUnder(table, header)
    .filter(({ cells }) => cells.length > 1)
    .slice(0, SAMPLE_ROWS);
  const width = Math.max(...[header, ...rows].map(({ cells }) => cells.length));
  return Array.from({ length: Math.min(width, HEADER_WIDTH) }, (_, column) => ({
    title: textAt(header, column),
    cells: rows.map((row) => textAt(row, column)),
    handle: String(handleOf(header, column)),
    role: (Object.keys(columns) as ColumnRole[]).find((role) => [columns[role]].flat().includes(column)),
  }));
}

/** Where the columns cannot be told, people can still choose them. */
function layoutOrPlain(table: Table, find: () => Layout | undefined): Layout {
  const plain = {
    table,
    header: table.rows.find(({ cells }) => cells.length > 1) ?? table.rows[0],
    columns: {},
  };
  try {
    return find() ?? plain;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return plain;
  }
}
