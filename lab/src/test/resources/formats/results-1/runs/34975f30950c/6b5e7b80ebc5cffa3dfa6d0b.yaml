duration: 30s
protocol: aodv
nodes: {positions: [[0, 0], [200, 0], [400, 0], [600, 0], [800, 0]]}
traffic:
  - {type: cbr, from: 0, to: 4, rate: 4/s, size: 512B, start: 3s, stop: 28s}
seed: 1
