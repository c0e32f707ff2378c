# Nodes 0 to 2 are a ring of one-way links, so each has a reverse route of 2 hops.
# Nodes 3 and 4 have two-way links to nodes 0 and 1.
duration: 30s
protocol: aodv-dbra
nodes:
  positions: [[615, 500], [442, 600], [442, 400], [815, 500], [342, 773]]
radio:
  one-way: [[0, 1], [1, 2], [2, 0]]
traffic:
  - {type: cbr, from: 3, to: 4, rate: 4/s, size: 512B, start: 10s, stop: 29s}
