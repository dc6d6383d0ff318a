import { LIMITS, type Team } from "@homestand/league";
import { failAt, unheard } from "../files/messages.js";
import type { Source } from "../files/source.js";
import { nameOf } from "../parse-league.js";
import { fixtureListIn, fixturesIn } from "../schedules/reading/fixture-table.js";
import { nameFitter } from "../schedules/reading/team-names.js";
import { type ColumnChoices, rowsUnder } from "../tables/columns.js";
import { type Table, textAt } from "../tables/table.js";
import { tablesOf } from "../tables/tables-of.js";
import { means } from "../tables/vocabulary/vocabulary.js";
import { nameKey, requireTeamCount } from "../teams.js";
import type { LeagueDocument } from "./document.js";

/** The league that a table of fixtures implies: its teams, in their divisions, and how often most pairs meet. */
export async function documentOfFixtures(source: Source, choices?: ColumnChoices): Promise<LeagueDocument> {
  const tables = await tablesOf(source, undefined, choices);
  const games = unheard(() => fixturesIn(tables, nameFitter(namesIn(tables)))).filter(({ away }) => away);
  const teams = new Map<string, Team>();
  const meetings = new Map<string, number>();
  const isDivided = games.every(({ division }) => division);
  for (const { home, away, division } of games) {
    for (const name of [home, away])
      if (!teams.has(nameKey(name))) teams.set(nameKey(name), { name, ...(isDivided && { division }) });
    const pair = [home, away].map(nameKey).sort().join("\n");
    meetings.set(pair, (meetings.get(pair) ?? 0) + 1);
  }
  requireTeamCount(teams.size, failAt(source.name), isDivided ? LIMITS.teams : undefined);
  const usual = [...meetings.values()].sort((a, b) => a - b)[meetings.size >> 1];
  return {
    name: nameOf(source),
    teams: [...teams.values()].sort((a, b) => a.name.localeCompare(b.name, "en", { numeric: true })),
    ...(usual !== 2 && { meetings: { division: usual, other: 0 } }),
  };
}

/** What stands under the titles for home and away. The reader tells a game from a heading by such names. */
function namesIn(tables: Table[]): Team[] {
  const list = fixtureListIn(tables, () => undefined);
  if (!list) return [];
  const { header, columns } = list.head;
  const names = rowsUnder(list.table, header)
    .map((row) => [textAt(row, columns.home), textAt(row, columns.away)])
    .filter(([home, away]) => home && away && home !== away)
    .flat();
  return [...new Set(names)].filter((name) => !means("bye", name)).map((name) => ({ name }));
}
