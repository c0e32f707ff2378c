# Node 0 has a strong radio, so its requests reach node 2 directly. Node 2 can answer only by way of
# node 1.
duration: 20s
protocol: aodv-blacklist
nodes:
  positions: [[0, 0], [200, 0], [400, 0]]
radio:
  range: [420m, 250m, 250m]
traffic:
  - {type: cbr, from: 0, to: 2, rate: 4/s, size: 512B, start: 4s, stop: 19s}
