format: binroute-comparison/1
instances: [round.json]
seeds: 1
iterations: 20
threads: 1
islands: 1
settings: {or-opt: off, drafts: off}
vary:
  fleet: [1]
variants:
  - {label: short day, shift: 12, fleet: +1}
