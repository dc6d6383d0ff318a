# No places, two halves, and the wishes of a broadcaster and of the police.
name: Television
teams: [A, B, C, D, E, F, G, H, I, J, K, L, M, N]
format: phased
rules:
  - { type: CA4, teams: [A, B, C, D, E], opponents: [A, B, C, D, E], side: home, perRound: true, max: 1 }
  - { type: shared-venue, teams: [A, F, K], max: 2 }
  - { type: fixed-game, home: A, away: B, rounds: [7, 20] }
  - { type: fixed-game, home: C, away: D, rounds: [13, 26] }
  - { type: no-home, teams: [B, G, L], rounds: [3, 4, 12, 17, 24], weight: 4 }
  - { type: no-home, teams: [D, H, M], rounds: [1, 8, 9, 19, 22], weight: 4 }
  - { type: no-away, teams: [E, I, N], rounds: [2, 6, 15, 16, 25], weight: 4 }
  - { type: CA3, opponents: [A, B, C, D, E], window: 3, max: 1, weight: 2 }
  - { type: CA3, opponents: [K, L, M, N], side: away, window: 5, max: 1, weight: 2 }
  - { type: SE1, min: 7, weight: 1 }
