import type { Game } from "@homestand/league";

/** Between two schedules that are shown. Within these limits, drawing takes a sixth of the page's time at most. */
const [SHORTEST_PAUSE, LONGEST_PAUSE] = [400, 1500];

/** Shows the first offer at once, and then the latest after each pause. */
export function paced(show: (games: Game[]) => void): { offer(games: () => Game[]): void; cancel(): void } {
  let latest: (() => Game[]) | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  const flush = (): void => {
    timer = undefined;
    if (!latest) return;
    const began = performance.now();
    show(latest());
    latest = undefined;
    // By the time that this runs, the page has been drawn.
    timer = setTimeout(() => {
      const pause = 5 * (performance.now() - began);
      timer = setTimeout(flush, Math.min(LONGEST_PAUSE, Math.max(SHORTEST_PAUSE, pause)));
    });
  };
  return {
    offer(games) {
      latest = games;
      if (timer === undefined) flush();
    },
    cancel: () => clearTimeout(timer),
  };
}
