# A district of the invented town, collected from door to door. Amounts are in litres and costs in euros.
format: binroute-fleet/1
name: Brookfield
units: {amount: l}
wasteTypes: [residual]

houses: {amount: 240, fill: 70%, serviceTime: 25s}

depots:
  - {id: depot, name: Council yard, at: [47.2978, 2.2619]}

trucks:
  - id: rear loader
    names: [Brookfield]
    capacity: 60000           # as it is in the bins
    shift: 06:00-14:00
    breaks: [{start: 09:00-10:00, duration: 30min}]
    costPerKm: 1.8
    costPerHour: 70
    fuel: {per100km: 45, perHour: 4, co2PerUnit: 2.65}

sites:
  - {id: east-site, name: East sorting plant, at: [47.2969, 2.2785], serviceTime: 15min}
