# Clausen et al., Fig. 11, with S, A, B, F, D, E and C as nodes 0 to 6. B restarts on the way, so
# that all six of LOADng's messages are sent.
duration: 12s
protocol: loadng-le
nodes:
  positions: [[-370, 0], [-170, 0], [-53, 162], [138, 100], [300, 218], [138, -100], [-53, -162]]
radio:
  one-way: [[1, 2], [2, 3], [3, 5], [5, 6], [6, 1]]
outages:
  - {node: 2, start: 5s, stop: 5.1s}
traffic:
  - {type: cbr, from: 0, to: 4, rate: 4/s, start: 1s, stop: 11s}
