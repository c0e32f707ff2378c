# Nodes 0 to 3 are a ring of one-way links, so each has a reverse route of 3 hops.
# Nodes 4 and 5 have two-way links to nodes 0 and 2.
duration: 30s
protocol: aodv-dbra
nodes:
  positions: [[641, 500], [500, 641], [359, 500], [500, 359], [841, 500], [159, 500]]
radio:
  one-way: [[0, 1], [1, 2], [2, 3], [3, 0]]
traffic:
  - {type: cbr, from: 4, to: 5, rate: 4/s, size: 512B, start: 10s, stop: 29s}
