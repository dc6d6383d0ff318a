# Road trips on a calendar with many free days.
name: Ice hockey
teams: iberia.csv
maxStreak: 4
calendar: { from: 2027-10-01, to: 2028-01-30, weekdays: [tue, thu, sat, sun] }
rules:
  - { type: max-games, max: 3, days: 7 }
  - { type: max-idle, days: 10 }
  - { type: rest, days: 1, weight: 200 }
  - { type: no-home, teams: [Bilbao, Seville, Porto], dates: 2027-11-08 to 2027-11-21 }
