# Fifty static nodes, half of them with half the range, at light load.
duration: 25s
nodes: {count: 50, area: [575m, 575m]}
radio:
  range: 250m
  asymmetry: {model: two-power, low-fraction: 0.5, short-range: 125m}
traffic:
  - {type: cbr, flows: 10, rate: 1/s, size: 512B, start: [5s, 12s], stop: 23s}
