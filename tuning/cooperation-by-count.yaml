# As cooperation.yaml, for the same iterations. These do not count the crossings, which the wall times show.
format: binroute-campaign/1
instances: ../instances/*-n500-*.json
seeds: 5
iterations: 8000
variants:
  - label: independent
    settings: {topology: none}
  - label: cooperating
grid:
  islands: [2, 8]
baseline: independent
