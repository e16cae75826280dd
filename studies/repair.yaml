# Figures 13 and 14 of the paper: repairing broken rules, against pricing them.
format: binroute-campaign/1
instances: ["../instances/A?-n15-1.json", "../instances/A?-n50-1.json", "../instances/A?-n100-1.json"]
seeds: 3
iterations: 2000
threads: 1
islands: 1
warm-up: 0s
preset: paper
variants:
  - {label: repair, settings: {penalties: off}}
  - {label: penalties, settings: {penalties: on}}
