import { type LeagueDocument, leagueIn } from "@homestand/formats/document";
import type { League } from "@homestand/league";
import { withSpokenDates } from "../words.js";
import { heard } from "./notes.js";
import { once } from "./once.js";
import { inPlainWords } from "./plain-words.js";

/** A sentence about a league, and the setting that it is about, with the index of its item if it is a list. */
export type Remark = { text: string; setting?: keyof LeagueDocument; index?: number };

/** A document as the command would read its file. */
export type Reading = { league?: League; error?: Remark; notes: Remark[] };

const FILE = "league";
const PLACE = new RegExp(String.raw`^${FILE}(?:, (\w*)(?:\[(\d+)\])?)?: `);

export const readingOf = once((document: LeagueDocument): Reading => {
  const { value, error, notes } = heard(() =>
    leagueIn(document, FILE, ([setting = "", index]) =>
      typeof index === "number" ? `${String(setting)}[${index}]` : String(setting),
    ),
  );
  return {
    league: value,
    error: error === undefined ? undefined : remarkOf(error),
    // Places are optional here, and the form says what they are for.
    notes: [...new Set(notes)]
      .filter((note) => !note.includes("have no coordinates or distances"))
      .map(remarkOf),
  };
});

/** The league, or else the league without its rules, so that one that is half written does not blank the calendar. */
export const outlineOf = once(
  (document: LeagueDocument): League | undefined =>
    readingOf(document).league ?? readingOf({ ...document, rules: undefined }).league,
);

function remarkOf(message: string): Remark {
  const [place = "", setting, index] = PLACE.exec(message) ?? [];
  const text = inPlainWords(message.slice(place.length))
    .replace(/ here and in \w+\[\d+\]/, "")
    .replace("twice,.", "twice.");
  return {
    text: withSpokenDates(text[0].toUpperCase() + text.slice(1)),
    setting: (setting || undefined) as Remark["setting"],
    index: index === undefined ? undefined : Number(index),
  };
}
