# Table 8 of the paper: re-ordering only the moves, or only the shakes, against both.
format: binroute-campaign/1
# The A sets with tripled shifts, so that every solution serves all points. To make them:
#   binroute generate --all --slack 3 --out results/studies/loose
instances: "../results/studies/loose/A?-n200-1.json"
seeds: 3
# The order of the shakes matters only once the first has failed, which takes thousands of iterations.
iterations: 20000
threads: 1
islands: 1
warm-up: 0s
preset: paper
variants:
  - {label: both}
  - {label: moves only, settings: {reorder-shakes: off}}
  - {label: shakes only, settings: {reorder-moves: off}}
