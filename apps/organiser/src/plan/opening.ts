import { InputError } from "@homestand/core";
import { type ColumnChoices, parsePublished, type ScheduleOptions } from "@homestand/formats";
import {
  type Column,
  documentFrom,
  documentOfFixtures,
  fixtureColumnsIn,
  type LeagueDocument,
  teamColumnsIn,
} from "@homestand/formats/document";
import { lastPart, quoted, type Source, warn } from "@homestand/formats/internal";
import { roundCount } from "@homestand/league";
import { counted, listed } from "@homestand/league/internal";
import { withDatesOfGames } from "./days.js";
import { withTeams } from "./names.js";
import { type Heard, heardLater } from "./notes.js";
import { inPlainWords } from "./plain-words.js";
import { EMPTY_PLAN, type Plan } from "./plan.js";
import { readingOf } from "./reading.js";
import { namedGames } from "./schedule.js";

export type Content = "league" | "schedule";

/** Files to read into a plan. One file alone could hold either a league or a schedule, so the page says which it expects. */
export type Request = {
  plan: Plan;
  sources: Source[];
  expected: Content;
  /** What people have said of the dates, and of the columns of the league's table and of the schedule's. */
  options: Pick<ScheduleOptions, "dateOrder"> & Partial<Record<Content, ColumnChoices>>;
};

/** How the columns of a file were understood. */
export type ShownTable = { content: Content; file: string; columns: Column[] };

export type Opened = Request & {
  /** The plan with the files in it, unless one was refused. */
  result?: Plan;
  error?: string;
  notes: string[];
  tables: ShownTable[];
  /** Its dates could have the day or the month first. */
  asksDateOrder: boolean;
};

/** One way to take the files, and what came of it. */
type Attempt = Heard<Plan> & { tables: ShownTable[] };

/** Stands for the name of a file, in messages about text that was pasted. */
export const PASTED = "your list";

const isLeagueFile = ({ name }: Source): boolean => /\.ya?ml$/i.test(name);

export async function open(request: Request): Promise<Opened> {
  const { value: result, error, notes, tables } = await read(request);
  const worded = (message: string): string =>
    inPlainWords(message.startsWith(PASTED) ? `In ${message}` : message).replace(
      "choose the columns",
      (advice) => (tables.length > 0 ? advice : "change the titles of the columns"),
    );
  return {
    ...request,
    result,
    error: error && worded(error),
    notes: [...new Set(notes)].map(worded),
    tables,
    asksDateOrder:
      Boolean(request.options.dateOrder) || [error, ...notes].some((text) => text?.includes("--date-order")),
  };
}

async function read(request: Request): Promise<Attempt> {
  const { plan, sources, expected, options } = request;
  const [first, second] = sources;
  if (second || isLeagueFile(first)) return asLeague(request);
  const hasLeague = readingOf(plan.league).league !== undefined;
  if (hasLeague && (expected === "schedule" || /\.ics$/i.test(first.name)))
    return asSchedule(plan, first, options);
  // Only a schedule has choices for its columns.
  if (options.schedule) return hasLeague ? asSchedule(plan, first, options) : asOwnLeague(first, options);
  const league = await asLeague(request);
  if (!league.error) return league;
  if (!hasLeague) return league.error.includes("is a schedule") ? asOwnLeague(first, options) : league;
  const schedule = await asSchedule(plan, first, options);
  return schedule.value || /is a (schedule|RobinX solution)/.test(league.error) ? schedule : league;
}

/** Of several files one is the league, which may name others, and one more may be its schedule. */
async function asLeague({ plan, sources, options }: Request): Promise<Attempt> {
  const refusals: Attempt[] = [];
  for (const source of sources.some(isLeagueFile) ? sources.filter(isLeagueFile) : sources) {
    const unused = new Set(sources.filter((other) => other !== source));
    const sibling = async (path: string): Promise<Source> => {
      const named = sources.find(({ name }) => name === lastPart(path));
      if (!named)
        throw new InputError(`${source.name} needs ${quoted(path)}. Choose or drop both files together.`);
      unused.delete(named);
      return named;
    };
    const attempt = {
      ...(await heardLater(async () => {
        const league = await documentFrom(source, sibling, options.league);
        const others = [...unused].slice(1).map(({ name }) => name);
        if (others.length > 0) warn(`Only one schedule is read, so not ${listed(others)}.`);
        return unused.size > 0 ? { league } : joined(plan, league);
      })),
      tables: await shown("league", source, () => teamColumnsIn(source, options.league ?? {})),
    };
    const [schedule] = unused;
    if (attempt.value)
      return schedule ? after(attempt, await asSchedule(attempt.value, schedule, options)) : attempt;
    refusals.push(attempt);
  }
  return refusals[0];
}

/** A list of games may be all that a league has. Its teams are worth having even if its games are refused. */
async function asOwnLeague(source: Source, options: Request["options"]): Promise<Attempt> {
  const teams = await heardLater(async () => {
    const league = await documentOfFixtures(source, options.schedule);
    warn(
      "The teams are those that play in this list. Look over the Season and the Rules before you make a new schedule.",
    );
    return joined(EMPTY_PLAN, league);
  });
  const schedule = await asSchedule(teams.value ?? EMPTY_PLAN, source, options);
  if (!teams.value) return { ...teams, tables: schedule.tables };
  const notes = [...teams.notes, ...schedule.notes];
  if (schedule.value) return { ...schedule, notes };
  return {
    ...teams,
    notes: [...notes, `Its games were not read. ${schedule.error}`],
    tables: schedule.tables,
  };
}

async function asSchedule(
  plan: Plan,
  source: Source,
  { dateOrder, schedule: columns }: Request["options"],
): Promise<Attempt> {
  return {
    ...(await heardLater(() => withSchedule(plan, source, { dateOrder, columns }))),
    tables: await shown("schedule", source, () => fixtureColumnsIn(source, columns ?? {}, plan.league.teams)),
  };
}

function after(first: Attempt, second: Attempt): Attempt {
  return { ...second, notes: [...first.notes, ...second.notes], tables: [...first.tables, ...second.tables] };
}

async function shown(
  content: Content,
  { name }: Source,
  find: () => Promise<Column[] | undefined>,
): Promise<ShownTable[]> {
  const { value: columns } = await heardLater(find);
  return columns ? [{ content, file: name, columns }] : [];
}

/** A newer list of the same league's teams keeps its season, its rules and its schedule. */
function joined(plan: Plan, league: LeagueDocument): Plan {
  const isListOfTeams = Object.keys(league).every((key) => key === "name" || key === "teams");
  const isSameLeague = league.teams.some(({ name }) => plan.league.teams.some((team) => team.name === name));
  if (!isListOfTeams || !isSameLeague)
    return { league: league.name === PASTED ? { ...league, name: EMPTY_PLAN.league.name } : league };
  const kept = withTeams(plan.league, league.teams);
  const lost = (plan.league.rules?.length ?? 0) - (kept.rules?.length ?? 0);
  warn("The new list replaces the teams. The season and the rules stay as they were.");
  if (lost > 0) warn(`The teams that have gone take ${counted(lost, "rule")} with them.`);
  if (plan.league.distances && !kept.distances)
    warn("The table of distances lacks the new teams, and is no longer used.");
  return { ...plan, league: kept };
}

async function withSchedule(plan: Plan, { name, bytes }: Source, options: ScheduleOptions): Promise<Plan> {
  const { league, error } = readingOf(plan.league);
  if (!league) throw new InputError(`${name} cannot be read until the league is in order. ${error?.text}`);
  const { games, withdrawn } = await parsePublished(name, bytes, league, options);
  const strangers = listed(withdrawn.map((team) => team.name));
  if (games.length === 0) throw new InputError(`${name} has no games.`);
  if (2 * withdrawn.length > league.teams.length)
    throw new InputError(`${name} is not a schedule of ${league.name}, which does not have ${strangers}.`);
  if (withdrawn.length > 0) warn(`${name} has games of ${strangers}, which the league no longer lists.`);
  const whole = { ...league, teams: [...league.teams, ...withdrawn] };
  const listedPlan = { league: plan.league, games: namedGames({ league: whole, games }) };
  return league.dates || withdrawn.length > 0 ? listedPlan : withDatesOfGames(listedPlan, roundCount(league));
}
