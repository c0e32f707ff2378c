# 802.11g at 54 Mb/s, with broadcasts at 6 Mb/s. A request reaches node 2, and the data cannot follow.
# Try --set radio.broadcast-rate=54Mb/s, or --set radio.rate=6Mb/s.
duration: 20s
nodes: {positions: [[0, 0], [25, 0], [50, 0]]}
radio: {standard: 802.11g, power: 20dBm, rate: 54Mb/s, broadcast-rate: 6Mb/s}
traffic:
  - {type: cbr, from: 0, to: 2, rate: 20/s, start: 1s, stop: 19s}
