# One round robin, in which the search also chooses the hosts.
name: Single Iberia
teams: iberia.csv
format: single
rules:
  - { type: no-home, teams: [Faro, Murcia, Girona], rounds: [1, 2] }
  - { type: no-away, teams: [Toledo, Porto], rounds: [7, 13] }
  - { type: forbidden-game, home: Girona, away: Faro, rounds: 4-10 }
