# Nodes 0 to 5 are a ring of one-way links, so each has a reverse route of 5 hops.
# Nodes 6 and 7 have two-way links to nodes 0 and 3.
duration: 30s
protocol: aodv-dbra
nodes:
  positions: [[700, 500], [600, 673], [400, 673], [300, 500], [400, 327], [600, 327], [900, 500], [100, 500]]
radio:
  one-way: [[0, 1], [1, 2], [2, 3], [3, 4], [4, 5], [5, 0]]
traffic:
  - {type: cbr, from: 6, to: 7, rate: 4/s, size: 512B, start: 10s, stop: 29s}
