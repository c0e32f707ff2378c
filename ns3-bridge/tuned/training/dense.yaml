# With a seed and sizes that the benchmarks do not have.
seed: 71
duration: 5s
nodes: {count: 70, area: [500m, 500m]}
traffic: [{flows: 15, rate: 4/s, start: [0s, 2s]}]
