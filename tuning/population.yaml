# As ablation.yaml, for the parts that only a budget of several coolings brings into play on one island.
format: binroute-campaign/1
instances: ../instances/*-n200-*.json
seeds: 40
time: 3s
threads: 1
variants:
  - label: default
  - {label: no population, settings: {population: 1}}
  - {label: no MX1, settings: {crossover: off}}
