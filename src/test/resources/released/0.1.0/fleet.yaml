format: binroute-fleet/1
name: village
wasteTypes:
  paper: {amount: 770, density: 0.08}
  glass: {amount: 500, density: 0.3, names: [green, brown]}
ignoreTypes: [textile]
bins: {amount: 1100, fill: 70%, serviceTime: 2min, washTime: 1min}
travel: {speed: 30 km/h, detourFactor: 1.4, roadTimeFactor: 1.1}
depots:
  - id: yard
    at: 47.3, 2.25
trucks:
  - id: truck
    count: 4
    depot: yard
    capacity: {paper: 12000, glass: 4000}
    compactionRatio: {paper: 0.5}
    compactionTime: 2min
    compactionCost: 1
    tank: 800
    shift: 06:00-16:00
    maxDuration: 8h
    breaks: [{start: 10:00-11:30, duration: 30min}]
    payload: 9000
    maxPoints: 150
    maxDailyLoad: 90000
    costPerKm: 1.5
    costPerHour: 45
    fixedCost: 100
sites:
  - id: mill
    at: 47.32, 2.27
    serviceTime: 15min
    timeWindows: [07:00-12:00, 13:00-17:00]
    accepts: [paper]
  - id: kiln
    at: yard
stations:
  - id: tap
    at: yard
    serviceTime: 10min
    refillCost: 5
washing: {waterPerWash: 10, maxUnwashed: 1, mustWash: all}
