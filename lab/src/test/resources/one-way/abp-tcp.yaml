# A TCP transfer over three hops. Its acknowledgements keep ABP's routes alive.
duration: 12s
protocol: abp
nodes:
  positions: [[0, 0], [200, 0], [400, 0], [600, 0]]
traffic:
  - {type: tcp, from: 0, to: 3, start: 1s}
