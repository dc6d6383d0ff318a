/** A game in one integer. A team's number fits in a byte. */

export function packGame(round: number, host: number, guest: number): number {
  return (round << 16) | (host << 8) | guest;
}

export function roundIn(game: number): number {
  return game >> 16;
}

export function hostIn(game: number): number {
  return (game >> 8) & 255;
}

export function guestIn(game: number): number {
  return game & 255;
}
