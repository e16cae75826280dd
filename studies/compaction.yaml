# Table 6 of the paper: what a compactor saves, with sites near and far.
format: binroute-comparison/1
instances: "../instances/A?-n100-1.json"
seeds: 3
iterations: 3000
threads: 1
islands: 1
# The shift is doubled so that trucks without a compactor can serve every point from far sites.
base: {sites: near, compactor: none, shift: x2}
variants:
  - {label: near with compactor, compactor: given}
  - {label: far, sites: far}
  - {label: far with compactor, sites: far, compactor: given}
