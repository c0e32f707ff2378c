# Clausen et al., Fig. 2: four one-way links in a ring, with traffic both ways across it.
# The flows are out of step: a node cannot sense the next, so packets sent together may collide.
duration: 45s
protocol: loadng-le
nodes:
  positions: [[0, 0], [200, 0], [200, 200], [0, 200]]
radio:
  one-way: [[0, 1], [1, 2], [2, 3], [3, 0]]
traffic:
  - {type: cbr, from: 0, to: 2, rate: 4/s, start: 1s, stop: 41s}
  - {type: cbr, from: 2, to: 0, rate: 4/s, start: 1.1s, stop: 41s}
