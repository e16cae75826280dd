# As ablation.yaml, on small problems, where the lesser shakes get most lots.
format: binroute-campaign/1
instances: [../instances/*-n10-*.json, ../instances/*-n15-*.json, ../instances/*-n20-*.json, ../instances/*-n50-*.json]
seeds: 80
time: 50ms
threads: 1
# A cold start would take all of this time.
jvm: warm
variants:
  - label: default
  - {label: no relinking, settings: {relinking: off}}
  - {label: no service shakes, settings: {service-shakes: off}}
