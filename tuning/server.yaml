# The server question: how many cores are worth buying for 500 points in 2 s?
format: binroute-campaign/1
instances: ../instances/A?-n500-1.json
seeds: 3
time: 2s
grid:
  cores: [8, 32, 64]
