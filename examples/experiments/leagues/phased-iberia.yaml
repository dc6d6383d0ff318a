# Travel, in two halves, with a few hard rules and some wishes in kilometres.
name: Phased Iberia
teams: iberia.csv
format: phased
rules:
  - { type: shared-venue, teams: [Seville, Granada] }
  - { type: no-home, team: Valencia, rounds: [5, 6] }
  - { type: no-home, team: Bilbao, rounds: [1, 20] }
  - { type: no-away, team: Porto, rounds: [13, 26] }
  - { type: fixed-game, home: Oviedo, away: A Coruña, rounds: [9, 10, 11] }
  - { type: max-breaks, max: 12, weight: 150 }
  - { type: home-balance, max: 3, weight: 100 }
