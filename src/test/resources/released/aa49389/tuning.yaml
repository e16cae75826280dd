format: binroute-tuning/1
instances: round.json
iterations: 20
threads: 1
warm-up: 0s
settings: {migration-interval: 200, topology: ring, start-temperature: 2, end-temperature: 0.1, removal-size: 3, neighbours: 8, population: 2,
  crossover: off, cooling: off, penalties: off, descent: off, savings: off, swap-star: off, or-opt: off, relinking: off,
  trip-shakes: off, service-shakes: off, cluster-shakes: off, ejection-chains: off, lin-kernighan: off, drafts: off,
  decomposition: off, reorder-shakes: off, reorder-moves: off}
budget: 31 runs
race:
  islands: [2]
  savings: [off, on]
  drafts: [off, on]
