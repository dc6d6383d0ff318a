import { type Game, type League, roundCount } from "@homestand/league";
import { divisionsOf, faultsOf, inOrderOfPlay, venueOf } from "@homestand/league/internal";
import type { Season } from "@homestand/views/live";
import { fullDay, shortDay } from "@homestand/views/words";
import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { arrowKeys } from "../../controls/arrows.js";
import { Icon } from "../../controls/icon.js";
import { Select } from "../../controls/inputs.js";
import { VERDICTS } from "../../plan/slots.js";
import { slotText, titleOf } from "../../words.js";
import type { Slots } from "./use-slots.js";

interface Props {
  season: Season;
  games: Game[];
  picked?: number;
  slots: Slots;
  onPick(index: number, dragged?: boolean): void;
  onDragEnd(): void;
  onMove(round: number): void;
}

/** Of a larger league, one division or team is shown at first. */
const MOST_GAMES = 1500;

const BADGES = { free: "Move here", unwished: "Move anyway" };

/** Every day of the season with its games, which can be picked and dragged. The days that a picked game fits light up, and take it at a click. */
export function Board(props: Props): JSX.Element {
  const { season, games, picked, slots } = props;
  const { league } = season;
  const filters = useMemo(() => filtersOf(league), [league]);
  const [chosen, setChosen] = useState(games.length > MOST_GAMES ? 1 : 0);
  const filter = filters[chosen] ?? filters[0];
  const latest = useRef(props);
  latest.current = props;

  const rounds = useMemo(() => {
    const indices = new Map(games.map((game, index) => [game, index]));
    const byRound = new Map<number, number[]>();
    for (const game of inOrderOfPlay(league, games.filter(filter.keeps))) {
      const index = indices.get(game) as number;
      if (!byRound.get(game.round)?.push(index)) byRound.set(game.round, [index]);
    }
    return byRound;
  }, [games, filter]);
  const atFault = useMemo(() => faultyGames(season), [season]);
  const first = rounds.get(Math.min(...rounds.keys()))?.[0];
  const lastPicked = useRef<number | undefined>(undefined);
  lastPicked.current = picked ?? lastPicked.current;
  const stop =
    games[lastPicked.current ?? -1] && filter.keeps(games[lastPicked.current ?? -1])
      ? lastPicked.current
      : first;

  // A season's buttons are too many to make anew for each day that lights up.
  const lists = useMemo(
    () =>
      new Map(
        Array.from(rounds, ([round, indices]) => [
          round,
          <div class="day-games" key={round}>
            {indices.map((index) => (
              <button
                key={index}
                type="button"
                class={atFault(games[index]) ? "game at-fault" : "game"}
                data-game={index}
                draggable
                tabIndex={index === stop ? 0 : -1}
                aria-pressed={index === picked}
                onClick={() => latest.current.onPick(index)}
                onDragStart={({ dataTransfer }) => {
                  dataTransfer?.setData("text/plain", titleOf(league, games[index]));
                  latest.current.onPick(index, true);
                }}
                onDragEnd={() => latest.current.onDragEnd()}
              >
                <GameLabel league={league} game={games[index]} atFault={atFault(games[index])} />
              </button>
            ))}
          </div>,
        ]),
      ),
    [rounds, picked, stop],
  );

  const days = [...(rounds.has(-1) ? [-1] : []), ...Array(roundCount(league)).keys()];
  return (
    <section class="card board">
      <div class="line">
        <h2>Games</h2>
        <Select
          label="Which games to show"
          value={chosen}
          options={filters.map(({ name }, index) => [index, name])}
          onChange={setChosen}
        />
      </div>
      <ol onKeyDown={arrowKeys(".game")}>
        {days.map((round) => {
          const verdict = VERDICTS.find((each) =>
            slots.byRound.get(round)?.some((slot) => slot.verdict === each),
          );
          const lit = round === games[picked ?? -1]?.round ? undefined : verdict;
          const takes = picked !== undefined && round >= 0;
          return (
            <li
              key={round}
              class={lit}
              data-round={round}
              onDragOver={(event) => takes && event.preventDefault()}
              onDrop={(event) => {
                event.preventDefault();
                if (takes) props.onMove(round);
              }}
            >
              <div>
                <DayName league={league} round={round} />
                <div class="badge">
                  {lit && lit !== "broken" && (
                    // The keyboard has the list of slots, without a stop at every day.
                    <button type="button" class="move" tabIndex={-1} onClick={() => props.onMove(round)}>
                      {BADGES[lit]}
                    </button>
                  )}
                </div>
              </div>
              {lists.get(round)}
            </li>
          );
        })}
      </ol>
    </section>
  );
}

function DayName({ league: { dates, calendar }, round }: { league: League; round: number }): JSX.Element {
  if (round < 0) return <h3>Left over</h3>;
  return (
    <h3>
      {dates ? fullDay(dates[round]) : `Round ${round + 1}`}{" "}
      {dates && !calendar && <small class="round">Round {round + 1}</small>}
    </h3>
  );
}

function GameLabel({ league, game, atFault }: { league: League; game: Game; atFault: boolean }): JSX.Element {
  const marks = [atFault && "breaks a rule", game.postponed && "postponed", game.locked && "locked"];
  const ownDate = game.date && shortDay(game.date);
  return (
    <>
      <span class={game.postponed ? "postponed" : undefined}>
        {atFault && <Icon name="alert" />}
        {game.locked && <Icon name="lock" />}
        {titleOf(league, game)}
      </span>{" "}
      <small>{[ownDate, slotText(league, game), ...marks].filter(Boolean).join(" · ")}</small>
    </>
  );
}

function filtersOf(league: League): { name: string; keeps(game: Game): boolean }[] {
  const playing = (teams: number[]) => (game: Game) => teams.includes(game.home) || teams.includes(game.away);
  return [
    { name: "All games", keeps: () => true },
    ...divisionsOf(league).flatMap(({ name, teams }) => (name ? { name, keeps: playing(teams) } : [])),
    ...league.teams.map(({ name }, team) => ({ name, keeps: playing([team]) })),
    ...(league.venues ?? []).map(({ name }) => ({
      name: `At ${name}`,
      keeps: (game: Game) => venueOf(league, game) === name,
    })),
  ];
}

/** Tells the games that have a part in breaking a rule. */
function faultyGames({ league, games, feasible }: Season): (game: Game) => boolean {
  const faults = feasible ? [] : faultsOf(league, games).filter(({ hard }) => hard);
  return (game) =>
    faults.some(
      ({ teams, rounds, venue }) =>
        rounds.includes(game.round) &&
        (teams.includes(game.home) || teams.includes(game.away)) &&
        (!venue || venue === venueOf(league, game)),
    );
}
