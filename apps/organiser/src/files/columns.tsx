import type { ColumnChoices } from "@homestand/formats";
import type { ColumnRole } from "@homestand/formats/document";
import type { JSX } from "preact";
import { Select } from "../controls/inputs.js";
import type { Content, ShownTable } from "../plan/opening.js";

type Names = Partial<Record<ColumnRole, string>>;

const ROLES: Record<Content, Names> = {
  league: {
    team: "Team",
    division: "Division",
    venue: "Venue",
    latitude: "Latitude",
    longitude: "Longitude",
    coordinates: "Latitude, longitude",
  },
  schedule: {
    home: "Home team",
    away: "Away team",
    round: "Round",
    date: "Date",
    time: "Kick-off",
    venue: "Venue",
    pitch: "Pitch",
    division: "Division",
    locked: "Locked",
    postponed: "Postponed",
  },
};

/** What becomes of a column that has none of those roles. */
const OTHERWISE: Record<Content, string> = { league: "Not used", schedule: "Kept as it is" };

/** The readers find these by themselves, among the columns that are left. */
const FOUND: Names = { game: "Both teams", bye: "Bye", weekday: "Day of the week" };

/** The first rows of a table, with what each column is taken for. */
export function Columns({
  table: { content, file, columns },
  onChange,
}: {
  table: ShownTable;
  onChange(choices: ColumnChoices): void;
}): JSX.Element {
  const roles = Object.entries(ROLES[content]) as [ColumnRole, string][];
  /** Every role is then said outright, so that one choice does not set off new guesses. Two columns may exchange theirs. */
  function choose(column: number, chosen?: ColumnRole): void {
    const next = columns.map(({ role }, at) =>
      at === column ? chosen : chosen && role === chosen ? columns[column].role : role,
    );
    onChange(
      Object.fromEntries(roles.map(([role]) => [role, columns[next.indexOf(role)]?.handle ?? "none"])),
    );
  }
  return (
    <>
      <p class="hint">This is how the columns of {file} were understood. Change any that is wrong.</p>
      <div class="columns scroller">
        {columns.map(({ title, cells, role }, column) => {
          const found = role && FOUND[role];
          return (
            <div key={column} class={role ? "used" : undefined}>
              <Select
                label={`Column ${title || column + 1}`}
                value={role}
                options={[[undefined, found ?? OTHERWISE[content]], ...roles]}
                onChange={(chosen) => choose(column, chosen)}
              />
              <b>{title || `Column ${column + 1}`}</b>
              {cells.map((cell, row) => (
                <span key={row}>{cell || "\u00a0"}</span>
              ))}
            </div>
          );
        })}
      </div>
    </>
  );
}
