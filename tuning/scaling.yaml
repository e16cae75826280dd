# The same two islands do the same iterations on one thread and on two.
format: binroute-campaign/1
instances: ../instances/A?-n500-1.json
seeds: 3
iterations: 25000
islands: 2
grid:
  threads: [1, 2]
