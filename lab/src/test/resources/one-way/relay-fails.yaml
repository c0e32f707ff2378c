# Node 0 reaches node 3 by node 1 or node 2, each with a one-way link to it. Node 4 is on both
# reverse routes. Node 1 starts late and node 2 stops early, so the flow must change relays.
duration: 50s
protocol: aodv-dbra
nodes:
  positions: [[0, 100], [180, 0], [180, 200], [360, 100], [300, 100]]
radio:
  one-way: [[1, 3], [2, 3], [3, 4], [4, 1], [4, 2]]
outages:
  - {node: 1, start: 0s, stop: 10s}
  - {node: 2, start: 30s}
traffic:
  - {type: cbr, from: 0, to: 3, rate: 4/s, size: 512B, start: 6s, stop: 49s}
