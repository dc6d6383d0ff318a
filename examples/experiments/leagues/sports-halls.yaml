# No places. Each hall is free on two evenings a week, and teams would like a rest between games.
name: Sports halls
teams:
  - { name: Aces, venue: North }
  - { name: Bees, venue: North }
  - { name: Colts, venue: North }
  - { name: Drakes, venue: East }
  - { name: Eagles, venue: East }
  - { name: Foxes, venue: East }
  - { name: Gulls, venue: South }
  - { name: Hares, venue: South }
  - { name: Imps, venue: South }
  - { name: Jays, venue: West }
  - { name: Kites, venue: West }
  - { name: Lions, venue: West }
calendar: { from: 2027-09-06, to: 2028-02-11, weekdays: mon-fri, skip: [2027-12-20 to 2028-01-02] }
minGap: 20
venues:
  - { name: North, weekdays: [mon, thu] }
  - { name: East, weekdays: [tue, fri] }
  - { name: South, weekdays: [mon, wed] }
  - { name: West, weekdays: [wed, fri] }
rules:
  - { type: rest, days: 1 }
  - { type: rest, days: 4, weight: 1 }
  - { type: not-together, teams: [Aces, Gulls] }
  - { type: unavailable, teams: [Bees, Hares, Kites], dates: 2027-10-25 to 2027-10-31 }
