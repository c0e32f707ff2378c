# Nodes on the move. The fewer they are, the more often no neighbour is nearer the destination.
protocol: greedy
duration: 20s
nodes: {count: 30, area: [800m, 800m]}
mobility: {model: random-waypoint, speed: 10m/s}
traffic:
  - {type: cbr, flows: 5, rate: 2/s, size: 512B, start: [2s, 4s], stop: 18s}
