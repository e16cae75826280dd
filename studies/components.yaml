# Table 4 of the paper: its configurations C1 to C7.
format: binroute-campaign/1
# The Abdulkader files are not ours to distribute: binroute bench studies/components.yaml FOLDER
seeds: 1
# Enough for rounds to end without a new best, which is when crossover and cooling act.
iterations: 8000
threads: 1
islands: 1
warm-up: 0s
preset: paper
variants:
  - {label: C1, settings: {crossover: off, cooling: off, reorder-shakes: off, reorder-moves: off}}
  - {label: C2, settings: {crossover: on, cooling: off, reorder-shakes: off, reorder-moves: off}}
  - {label: C3, settings: {crossover: off, cooling: on, reorder-shakes: off, reorder-moves: off}}
  - {label: C4, settings: {crossover: on, cooling: on, reorder-shakes: off, reorder-moves: off}}
  - {label: C5, settings: {crossover: on, cooling: on, reorder-shakes: on, reorder-moves: off}}
  - {label: C6, settings: {crossover: on, cooling: on, reorder-shakes: off, reorder-moves: on}}
  - {label: C7, settings: {crossover: on, cooling: on, reorder-shakes: on, reorder-moves: on}}
