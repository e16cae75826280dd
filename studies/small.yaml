# Table 5 of the paper: its search, with its own stopping rule, on instances that `exact` can prove.
format: binroute-campaign/1
# studies/run makes the instances and proves their optima.
instances: ../results/studies/proven
seeds: 5
threads: 1
islands: 1
warm-up: 0s
variants:
  - {label: paper, preset: paper}
  - {label: default, iterations: 3000}
