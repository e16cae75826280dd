format: binroute-tuning/1
instances: round.json
iterations: 20
threads: 1
islands: 2
preset: default
settings: {topology: ring}
warm-up: 0s
budget: 60 runs
step: 2
race:
  removal-size: [3, 9]
