# Marina and Das, "Routing Performance in the Presence of Unidirectional Links in Multihop Wireless
# Networks", section 3.4.1. AODV's other values are RFC 3561's.
# Not in the paper: how long "the beginning" is in which flows start.
duration: 500s
protocol: aodv
parameters: {as-published: true, expanding-ring: false}
nodes: {count: 100, area: [575m, 575m]}
radio:
  range: 250m
  asymmetry: {model: two-power, low-fraction: 0.5, short-range: 125m}
traffic:
  - {type: cbr, flows: 20, rate: 4/s, size: 512B, start: [1s, 10s]}
