# A classic league whose trips are too long for the beam search.
name: Long trips
teams: baltic.csv
maxStreak: 5
