# The fleet for "binroute import BINS --fleet THIS-FILE". Change the figures, and delete what you do not need.
# Amounts may be in any unit, the same for bins and trucks (here litres). Times are written 06:30, 90s, 20min or 8h.
format: binroute-fleet/1
# units: {amount: l}          # converts what the bin list gives in other units, such as 5 m3

# Without this list, the types are those that the bin list names.
# wasteTypes:
#   paper: {amount: 770, density: 0.08}
#   glass: {amount: 500, density: 0.3, names: [green, brown]}   # its other headings or labels
# ignoreTypes: [textile]

# days: Mon-Sun               # plans a week instead of one day; list the days without work too
# longestRouteCost: 10        # for each hour of a day's longest route, which evens out the crews' days
# crewChangeCost: 5           # for each further crew at a point; a week gets a sensible one by itself
# cyclesPerYear: 250          # how often the plan is driven, for a year's totals
# sensors: {age: 1, dueAt: 90%}                     # for a list with fills and rates: days since the reading, and a margin

bins:                         # for whatever a row does not say
  amount: 1100                # what one full bin holds
  fill: 70%
  serviceTime: 2min           # at each point
  washTime: 1min
  # density: 0.1              # weight for a unit of amount; needed for payload
  # side: kerb                # lifted only from the bin's own side of the street
  # priority: 0               # where not all can be served, higher numbers come first
  # skipCost: 20              # makes points optional, at this price for each that is left out
  # frequency: 2              # this and the rest need "days": visits in a cycle, evenly spread
  # patterns: [Mon+Thu, Tue+Fri]
  # keepDays: yes             # keep the days that the bin list gives
  # fillPerDay: 15%           # waste builds up between visits; or wastePerDay: 150 with binCapacity: 1100
  # washFrequency: 1

# houses: {amount: 240, serviceTime: 25s, perKm: 100}   # along streets, for each house; the rest as under bins
# streets: old-town.csv       # with --osm: streets to collect besides the bins

travel:
  speed: 25 km/h              # without --osm or --osrm
  detourFactor: 1.3           # likewise: road length over straight-line length
  # traffic: left             # the side of the road that traffic keeps to; the country's if left out
  # dates: 2027-05-01 to 2027-10-31                 # with --osm: for seasonal closures and roadworks
  # speeds: {residential: 18, primary: 30}          # with --osm, in km/h
  # exemptions: [destination, delivery, private]    # with --osm: signs that let your trucks in
  # turningPlaces: [[48.2101, 16.3702]]             # with --osm: room to turn round that the map lacks
  # reversing: 30 m                                 # with --osm: how far a truck may back to a junction
  # closed: [Mill Lane, [48.2077, 16.3711]]         # with --osm: streets, or spots on them, to keep out of
  # crossingTime: 20s                               # with --osm: the wait to turn across oncoming traffic
  # walkingSpeed: 4 km/h                            # to bins that are over 25 m from the truck

depots:
  - id: depot
    at: middle                # of the bins, for a first try; write "latitude, longitude", as in 48.2082, 16.3738

trucks:                       # one entry for each type of truck
  - id: truck
    # count: 4                # as many as needed if left out
    # names: [North, South]   # of its crews; with --today, those of the list's rounds if left out
    # depot: depot            # needed with several depots
    capacity: 10000           # of each compartment, or {paper: 12000, glass: 4000}
    compactionRatio: 0.6      # the share left after compacting, or {paper: 0.5}
    compactionTime: 2min
    compactionCost: 1
    tank: 800
    shift: 06:00-16:00
    maxDuration: 8h
    # breaks: [{start: 10:00-11:30, duration: 30min}]
    # height: 3.5 m           # with --osm; so too width, length, weight and axleLoad
    # weight: 18 t
    # side: kerb              # for a truck that lifts on one side only
    # payload: 9000
    # maxPoints: 150
    # maxDailyLoad: 90000
    costPerKm: 1.5
    # costPerHour: 45
    fixedCost: 100
    # ownershipCost: 400      # once in a cycle for each truck that is used; a week gets a sensible one by itself
    # fuel: {unit: l, per100km: 55, perHour: 3, co2PerUnit: 2.65}   # for reports; kg of CO2 for a unit
    # days: Mon-Fri           # when it works; every day if left out
    # overtime: {after: 7h, costPerHour: 20}        # on top of costPerHour
    # maxDistance: 120 km
    # endDepot: depot         # where it finishes; or openEnd: yes, to finish at the last stop
    # speedFactor: 0.9        # slower than the others
    # serviceTimeFactor: 1.2  # longer at each point
    # rounds: [North, East]   # with --today: the rounds that this type drives

sites:                        # where trucks unload
  - id: site
    at: depot                 # a position, or the id of a place above
    serviceTime: 15min
    # timeWindows: [07:00-12:00, 13:00-17:00]       # or by day: Mo-Fr 07:00-17:00; Sa 08:00-12:00
    # accepts: [paper]
  # - table: sites.csv        # or one for each row of a table
  #   serviceTime: 15min

stations:                     # where they take water; the same fields, with refillCost for accepts
  - id: water
    at: depot
    serviceTime: 10min
    refillCost: 5

washing:                      # delete this if bins are not washed
  waterPerWash: 10
  maxUnwashed: 10%            # of the points that need not be washed, or a number of points
  # mustWash: centre.geojson  # a polygon, or "all"; a "must wash" column in the bin list works too

# locks:                      # what the solver may not change; a "lock" column in the bin list works too
#   - {where: street=Mill Lane, crew: North}
#   - {points: [B7, B3, B9], order: kept}
#   - {round: South}
