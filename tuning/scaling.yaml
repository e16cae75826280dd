# The same two islands do the same iterations on one thread and on two.
format: binroute-campaign/1
instances: ../instances/A?-n500-1.json
seeds: 3
iterations: 30000
# The compiler is busy for several seconds, on a core that two threads would need.
warm-up: 12s
islands: 2
grid:
  threads: [1, 2]
