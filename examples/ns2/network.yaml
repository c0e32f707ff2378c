# A strip of 50 nodes, with a radio that ns-2 can match: it broadcasts at its basic rate.
# ns-2's first ring is five hops wide, so on these networks it too begins with a flood.
duration: 60s
protocol: aodv
parameters: {expanding-ring: false}
nodes: {count: 50, area: [1500m, 300m]}
radio: {range: 250m, broadcast-rate: 1Mb/s}
traffic:
  - {type: cbr, flows: 10, rate: 4/s, size: 512B, start: [1s, 10s]}
