# As ablation.yaml, in haste, for the parts that a longer run can make up for.
format: binroute-campaign/1
instances: ../instances/*-n500-*.json
seeds: 10
time: 250ms
threads: 1
# A cold start would take all of this time.
jvm: warm
variants:
  - label: default
  - {label: no savings, settings: {savings: off}}
  - {label: no relinking, settings: {relinking: off}}
  - {label: no trip shakes, settings: {trip-shakes: off}}
  - {label: neither, settings: {relinking: off, trip-shakes: off}}
