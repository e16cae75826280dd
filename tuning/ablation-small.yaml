# As ablation.yaml, on smaller problems, where one trip or truck more is a larger share of the cost.
format: binroute-campaign/1
instances: [../instances/*-n100-*.json, ../instances/*-n200-*.json]
seeds: 14
time: 500ms
threads: 1
variants:
  - label: default
  - {label: no quick strings, settings: {deep-share: 1}}
  - {label: no gambits, settings: {gambits: off}}
