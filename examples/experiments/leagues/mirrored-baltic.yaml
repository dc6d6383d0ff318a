name: Mirrored Baltic
teams: baltic.csv
format: mirrored
