format: binroute-campaign/1
instances: round.json
iterations: 20
threads: 1
seeds: 2
within: 0.2
one-core-up-to: 0
variants:
  - label: plain
  - label: changed
    settings: {migration-interval: 200, topology: ring, start-temperature: 2, end-temperature: 0.1, removal-size: 3, neighbours: 8, population: 2,
      crossover: off, cooling: off, penalties: off, descent: off, savings: off, swap-star: off, or-opt: off, relinking: off,
      trip-shakes: off, service-shakes: off, cluster-shakes: off, ejection-chains: off, lin-kernighan: off, drafts: off,
      decomposition: off, reorder-shakes: off, reorder-moves: off}
  - {label: cold, jvm: cold, preset: paper}
grid:
  islands: [1, 2]
warm-up: 0s
