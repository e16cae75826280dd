# Simulated scaling: each island does the same iterations, as it would on a core of its own.
format: binroute-campaign/1
instances: ../instances/A?-n500-1.json
seeds: 3
iterations: 4000
grid:
  islands: [1, 2, 4, 8, 16, 32, 64]
