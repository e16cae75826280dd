format: binroute-comparison/1
instances: [round.json]
seeds: 2
iterations: 20
threads: 1
islands: 1
settings: {neighbours: 8}
base: {shift: 50}
vary:
  fleet: [1, 3]
variants:
  - {label: short day, shift: 12, fleet: +1}
