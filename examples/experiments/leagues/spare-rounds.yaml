# Road trips, with three rounds to spare.
name: Spare rounds
teams: baltic.csv
rounds: 25
rules:
  - { type: unavailable, teams: [Riga, Turku], rounds: [4, 17] }
  - { type: no-home, teams: [Tartu, Kaunas], rounds: 10-12 }
