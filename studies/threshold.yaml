# Figure 11 of the paper: the share of points outside the centre that may go unwashed, against 10%.
format: binroute-comparison/1
instances: "../instances/A?-n100-1.json"
seeds: 3
iterations: 3000
threads: 1
islands: 1
# With a 150 l tank our plans refill about five times, as the paper's do, so a skipped wash can save a refill.
base: {tank: 150}
vary:
  unwashed: [0%, 5%, 15%, 20%]
