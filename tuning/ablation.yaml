# What each part of the default search is worth: the same time, with that part switched off.
format: binroute-campaign/1
instances: ../instances/*-n500-*.json
seeds: 12
time: 2s
threads: 1
variants:
  - label: default
  - {label: no savings, settings: {savings: off}}
  - {label: no descent, settings: {descent: off}}
  - {label: no service shakes, settings: {service-shakes: off}}
  - {label: no relinking, settings: {relinking: off}}
  - {label: no trip shakes, settings: {trip-shakes: off}}
  - {label: no penalties, settings: {penalties: off}}
  - {label: no annealing, settings: {cooling: off}}
