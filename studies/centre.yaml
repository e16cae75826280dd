# Table 7 of the paper: the side of the must-wash square, against 800.
format: binroute-comparison/1
instances: "../instances/A?-n100-1.json"
seeds: 3
iterations: 3000
threads: 1
islands: 1
# With a 150 l tank our plans refill about five times, as the paper's do, so a skipped wash can save a refill.
base: {tank: 150}
variants:
  - {label: side 400, must-wash: "300:300:700:700", unwashed: 10%}
  - {label: side 200, must-wash: "400:400:600:600", unwashed: 10%}
