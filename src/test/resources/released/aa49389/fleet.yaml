format: binroute-fleet/1
name: village week
units: {amount: l, weight: kg, water: l}
days: Mon-Sun
longestRouteCost: 10
wasteTypes:
  paper: {density: 0.08}
  glass: {density: 0.3}
bins: {serviceTime: 4min, washTime: 2min}
travel: {speed: 20 km/h, detourFactor: 1.3}
depots:
  - {id: yard, name: Council yard, at: [47.3, 2.25]}
trucks:
  - id: truck
    count: 2
    days: Mon-Thu
    capacity: {paper: 900, glass: 500}
    compactionRatio: {paper: 0.6}
    compactionTime: 2min
    compactionCost: 1
    tank: 40
    payload: 3200
    shift: 06:00-13:00
    breaks: [{start: 06:15-07:00, duration: 30min}]
    costPerKm: 1.8
    fixedCost: 120
    overtime: {after: 1h, costPerHour: 30}
sites:
  - {id: tip, at: [47.3, 2.27], serviceTime: 15min, timeWindows: 06:00-15:00}
stations:
  - {id: tap, at: yard, serviceTime: 8min, refillCost: 2}
washing: {waterPerWash: 15, mustWash: all}
