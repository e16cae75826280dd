format: binroute-campaign/1
instances: round.json
iterations: 20
threads: 1
profiled: on
warm-up: 0s
seeds: 2
target-gap: 0.5
baseline: plain
variants:
  - label: plain
  - label: wide
    settings: {neighbours: 30, reorder-moves: off}
  - label: published
    preset: paper
grid:
  islands: [2]
