# 802.11g among obstacles. Shadowing differs by direction, so some links are one-way.
duration: 40s
protocol: aodv-dbra
nodes: {count: 30, area: [1100m, 1100m]}
radio:
  standard: 802.11g
  rate: 6Mb/s
  range: 200m
  loss: {model: log-distance, exponent: 3}
  shadowing: {sigma: 6dB, correlation: 0.5}
traffic:
  - {type: cbr, flows: 10, rate: 2/s, size: 512B, start: [5s, 10s], stop: 38s}
