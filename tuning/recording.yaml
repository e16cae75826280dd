# What recording latencies and allocation costs: compare the iterations a second.
format: binroute-campaign/1
instances: ../instances/A?-n500-1.json
seeds: 3
iterations: 15000
threads: 1
grid:
  profiled: [off, on]
