# Islands that exchange and recombine elites, against the same islands left alone, for the same time.
# Equal iterations would flatter them, since crossing is not counted as iterations.
format: binroute-campaign/1
instances: ../instances/*-n500-*.json
seeds: 5
time: 1500ms
threads: 2
variants:
  - label: independent
    settings: {topology: none}
  - label: without MX1
    settings: {crossover: off}
  - label: cooperating
grid:
  islands: [2, 8]
baseline: independent
