# As ablation.yaml, for the parts that only a longer budget brings into play on one island.
format: binroute-campaign/1
instances: ../instances/*-n500-*.json
seeds: 2
time: 10s
threads: 1
variants:
  - label: default
  - {label: no population, settings: {population: 1}}
  - {label: no MX1, settings: {crossover: off}}
