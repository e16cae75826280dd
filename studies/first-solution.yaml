# Figure 12 of the paper: what the search gains over its first solution.
format: binroute-campaign/1
# The A sets with tripled shifts, so that every solution serves all points. To make them:
#   binroute generate --all --slack 3 --out results/studies/loose
instances: ["../results/studies/loose/A?-n*-1.json"]
seeds: 1
iterations: 3000
threads: 1
islands: 1
warm-up: 0s
preset: paper
variants:
  - {label: paper}
