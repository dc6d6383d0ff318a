# No places: only wishes, too many to grant them all. Most moves that are kept leave the cost as it was.
name: Wishes
teams: [A, B, C, D, E, F, G, H, I, J, K, L, M, N, O, P]
rules:
  - { type: shared-venue, teams: [A, B] }
  - { type: shared-venue, teams: [C, D] }
  - { type: no-home, teams: [A, E, G, K], rounds: [1, 4, 9, 15, 22, 28], weight: 3 }
  - { type: no-home, teams: [C, F, L, O], rounds: [2, 3, 11, 18, 19, 30], weight: 3 }
  - { type: no-away, teams: [E, H, J, N], rounds: [5, 8, 14, 17, 25, 29], weight: 3 }
  - { type: no-away, teams: [D, I, M, P], rounds: [1, 7, 10, 20, 23, 24], weight: 3 }
  - { type: CA3, opponents: [A, B, C, D], window: 4, max: 1, weight: 2 }
  - { type: CA3, opponents: [M, N, O, P], window: 3, max: 1, weight: 2 }
  - { type: CA4, teams: [A, B, C, D], opponents: [A, B, C, D], rounds: 1-12, max: 0, weight: 4 }
  - { type: SE1, min: 8, weight: 1 }
