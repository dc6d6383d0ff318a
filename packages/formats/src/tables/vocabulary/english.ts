/**
 * The words for each idea, the likeliest first. Case, accents, spaces, punctuation and a plural "s" do not count.
 * A word with a question mark often means something else, and is taken only where there is no better.
 */
export const ENGLISH = {
  team: "team, club, squad, franchise, tenant, name?, nickname?, school?, side?, player?, participant?, entrant?",
  division: "division, div, group, pool, section, flight, conference?, league?, tier?, age group?, category?",
  venue:
    "venue, ground, stadium, arena, ballpark, rink, gym, hall, pub, facility, location?, site?, place?, field?, court?, park?, home?",
  latitude: "latitude, lat, latitude n, lat n",
  longitude: "longitude, lon, lng, long, longitude e, lon e, long e, lng e",
  coordinates:
    "coordinates, coords, lat lon, lat long, lat lng, latitude longitude, lon lat, gps, position?, location?",

  round: "round, matchday, gameweek, matchweek, week, rd, rnd, wk, gw, md, gameday?",
  date: "date, start date, date time, date and time, day?, when?",
  month: "month",
  year: "year",
  newDate: "new date, rearranged, rearranged date, rescheduled, rescheduled date, moved to",
  time: "time, kick off, kick off time, start time, ko, ko time, tip off, face off, start?",
  home: "home, host, team 1, team a, team one",
  away: "away, visitor, visiting, guest, road, team 2, team b, team two",
  opponent: "opponent, opposition, opp, against",
  pitch: "pitch, court, field, board, table?, lane?, diamond?",
  locked: "locked, lock, fixed, pinned, keep?",
  postponed: "postponed, called off, rained off, rained out, ppd",
  cancelled: "cancelled, canceled, abandoned, void",
  withdrawn: "withdrawn, withdrew, dropped out, folded, resigned, inactive",
  bye: "bye, free, no game, idle",
  yes: "yes, y, true, x",
  no: "no, n, false",
  status: "status",
  result: "result, score, ft, full time, final score",
  count: "count, meetings, how many, games?, matches?, times?",

  pitches: "pitches, courts, fields, boards, tables, lanes, diamonds",
  weekdays: "weekdays, days of the week, days, night, evening",
  closed: "closed, closures, closed dates, closed on, not available, unavailable",

  from: "from, origin, source, first, start, begin",
  to: "to, destination, dest, target, until, last, end",
  distance:
    "distance, dist, distance m, distance metres, distance meters, mileage, travel, travel time, drive time, driving time, journey time, duration",
  km: "km, kilometre, kilometer",
  miles: "miles, mileage?, mile?, mi?",
  minutes: "minutes, mins, minute?, min?",
  hours: "hours, hrs, hour?, hr?",

  name: "name",
  number: "number, no, nr, num, id",
  game: "game, match, fixture",
  degrees: "degree, deg, decimal, dd, gps, geo, wgs, wgs 84, deg n, deg e, degrees n, degrees e",
  total: "total, grand total, sum, average, mean",
  teams: "teams, clubs, entries, entrants, participants, team list",
  unit: "unit",
  road: "road, driving, air",
  not: "not, than",
  what: "what, which",
  notes: "notes, help, read me, instructions, about, info, note, comment, remark, reason",
  sport: "football, soccer, rugby, cricket, hockey, basketball, netball, darts, sports, member",
  area: "north, south, east, west, central, northern, southern, eastern, western, premier",
  detail:
    "city, town, state, country, address, postcode, zip, contact, secretary, captain, role, phone, email, website, colour, color, capacity, code, abbreviation, timestamp",
  /** These are passed over wherever they stand. */
  filler: "of, the, in, n",

  venues: "venues, grounds, stadiums, arenas, pitches, facilities, locations, pubs, courts, fields, halls",
  unavailable: "unavailable, unavailability, not available, blackouts, blackout, blocked, absences",
  rules: "rules, constraints",
  settings: "settings, options, setup, config, configuration, season, league",
  rule: "rule, type",
  weight: "weight",
  value: "value",
  leagueName: "name, league, league name, title",
  format: "format",
  meetings: "meetings, meetings in division",
  otherMeetings: "meetings across divisions, meetings other, other meetings",
  gamesPerTeam: "games per team, matches per team",
  firstDay: "first day, first date, first, from, start, start date, season start",
  lastDay: "last day, last date, last, to, until, end, end date, season end",
  everyDays: "days between rounds, every days",
  skip: "skip, skip dates, no games, days off, holidays",
  extraDays: "extra days, extra dates, dates, calendar",
  rounds: "rounds, number of rounds",
  gameMinutes: "game minutes, game length, match length, duration",
  timeZone: "time zone",
  travel: "travel",
  maxStreak: "max streak",
  minGap: "min gap",
};

export type Idea = keyof typeof ENGLISH;

export type Words = Partial<Record<Idea, string>>;
