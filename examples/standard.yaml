# 802.11g at 54 Mb/s and 20 dBm, which reaches 31 m. Try --set radio.broadcast-rate=6Mb/s.
duration: 20s
nodes: {positions: [[0, 0], [25, 0], [50, 0]]}
radio: {standard: 802.11g, rate: 54Mb/s, power: 20dBm}
traffic:
  - {type: cbr, from: 0, to: 2, rate: 20/s, start: 1s, stop: 19s}
