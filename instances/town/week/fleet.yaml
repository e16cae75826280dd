# A week in the invented town. Amounts are in litres, weights in kilograms and costs in euros.
format: binroute-fleet/1
name: Alderbrook week
units: {amount: l, weight: kg, water: l}

days: Mon-Sun
longestRouteCost: 10          # for each hour of a day's longest route, which evens out the crews' days

wasteTypes:
  paper: {density: 0.08}
  plastic: {density: 0.03}
  glass: {density: 0.3}
  organic: {density: 0.4}

bins:
  serviceTime: 4min
  washTime: 2min

travel:
  speed: 20 km/h
  detourFactor: 1.3

depots:
  - id: depot
    name: Council yard
    at: 47.2978, 2.2619

trucks:
  - id: standard
    count: 2
    days: Mon-Fri
    rounds: [North, East, South, West]
    capacity: {paper: 6000, plastic: 6000, glass: 2800, organic: 3600}
    compactionRatio: {paper: 0.6, plastic: 0.4}
    compactionTime: 2min
    compactionCost: 1
    tank: 400
    payload: 3200
    shift: 06:00-13:00
    breaks: [{start: 09:00-10:00, duration: 30min}]
    costPerKm: 1.8
    fixedCost: 120
    overtime: {after: 5h, costPerHour: 30}
  - id: narrow                # the only one that fits the old streets
    count: 1
    days: Mon-Fri
    rounds: [Old town]
    capacity: {paper: 4500, plastic: 4500, glass: 1800, organic: 2400}
    compactionRatio: {paper: 0.6, plastic: 0.4}
    compactionTime: 2min
    compactionCost: 1
    tank: 250
    shift: 06:00-13:00
    breaks: [{start: 09:00-10:00, duration: 30min}]
    costPerKm: 1.3
    fixedCost: 90

sites:
  - id: east-site
    name: East sorting plant
    at: 47.2969, 2.2785
    serviceTime: 15min
  - id: west-site
    name: West transfer station
    at: 47.3085, 2.2281
    serviceTime: 15min
    timeWindows: 07:00-15:00

stations:
  - {id: yard-tap, name: Council yard, at: depot, serviceTime: 8min, refillCost: 2}
  - {id: mill-hydrant, name: Mill hydrant, at: [47.2950, 2.2407], serviceTime: 8min, refillCost: 4}
  - {id: park-hydrant, name: Park hydrant, at: [47.3103, 2.2560], serviceTime: 8min, refillCost: 4}

washing:
  waterPerWash: 15
  mustWash: ../centre.geojson
  maxUnwashed: 10%
