# A race of the usual options around today's defaults, for `binroute tune`.
format: binroute-tuning/1
instances: ../instances/*-n500-*.json
time: 2s
threads: 2
budget: 6m
