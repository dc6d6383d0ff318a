import { isClassic, isCompact, type League, roundCount } from "@homestand/league";
import { binds } from "@homestand/league/internal";
import { MOST_TEAMS } from "./kernel/form.js";

/**
 * The hosts that each team has to visit, as bit masks. A beam needs to know them from the start. They are all the others
 * in a classic league, and are also known in a single round robin whose hard rules fix the host of every game.
 */
export function visitsOf(league: League): number[] | undefined {
  const teams = league.teams.length;
  if (teams > MOST_TEAMS || teams % 2 === 1 || !isCompact(league)) return undefined;
  if (isClassic(league)) return league.teams.map((_, team) => (2 ** teams - 1) ^ (1 << team));
  if (league.format !== "single") return undefined;

  const visits = league.teams.map(() => 0);
  for (const rule of league.rules) {
    if (rule.kind !== "CA2" || !binds(rule) || rule.side === "either") continue;
    const asksForAll = rule.min >= (rule.perOpponent ? 1 : rule.opponents.length);
    if (!asksForAll || new Set(rule.rounds).size < roundCount(league)) continue;
    for (const team of rule.teams) {
      for (const opponent of rule.opponents.filter((other) => other !== team)) {
        if (rule.side === "away") visits[team] |= 1 << opponent;
        else visits[opponent] |= 1 << team;
      }
    }
  }
  const hasOneHost = (team: number, other: number): boolean =>
    team === other || ((visits[team] >> other) & 1) !== ((visits[other] >> team) & 1);
  return visits.every((_, team) => visits.every((_, other) => hasOneHost(team, other))) ? visits : undefined;
}
