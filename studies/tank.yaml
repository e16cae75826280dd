# Figure 10 of the paper: the size of the tank, against 400 l.
format: binroute-comparison/1
instances: "../instances/A?-n100-1.json"
seeds: 3
iterations: 3000
threads: 1
islands: 1
vary:
  tank: [200, 600, 800]
