import { LIMITS, type Team } from "@homestand/league";
import { failAt, unheard } from "../files/messages.js";
import type { Source } from "../files/source.js";
import { nameOf } from "../parse-league.js";
import { fixturesIn } from "../schedules/reading/fixture-table.js";
import type { ColumnChoices } from "../tables/columns.js";
import { tablesOf } from "../tables/tables-of.js";
import { nameKey, requireTeamCount } from "../teams.js";
import type { LeagueDocument } from "./document.js";

/** The league that a table of fixtures implies: its teams, in their divisions, and how often most pairs meet. */
export async function documentOfFixtures(source: Source, choices?: ColumnChoices): Promise<LeagueDocument> {
  const tables = await tablesOf(source, undefined, choices);
  const games = unheard(() => fixturesIn(tables, () => undefined)).filter(({ away }) => away);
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
