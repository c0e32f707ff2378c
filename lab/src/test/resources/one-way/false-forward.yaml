# Clausen et al., section 4.1.2. Node 0's broadcasts reach node 2, but its faster unicasts stop at
# 199 m. Node 2 is stronger, so its reply gets back. Node 1 offers a sound path.
duration: 100s
protocol: loadng-rbc
nodes:
  positions: [[0, 0], [110, 50], [220, 0]]
radio:
  range: [250m, 250m, 400m]
  rate: 11Mb/s
  broadcast-rate: 1Mb/s
  unicast-margin: 4dB
traffic:
  - {type: discovery, count: 5, from: 0, to: 2}
