# Marina and Das, "Routing Performance in the Presence of Unidirectional Links in Multihop Wireless
# Networks", section 3.4.1. AODV's other values are RFC 3561's.
# Not in the paper: how long "the beginning" is in which flows start; the preamble and control rate,
# which are ns-2.1b8a's; and the route lifetime, which is that of the authors' AODV in ns-2.
duration: 500s
simulator: ns2
protocol: aodv
parameters: {as-published: true, expanding-ring: false, active-route-timeout: 10s, my-route-timeout: 10s}
nodes: {count: 100, area: [575m, 575m]}
radio:
  range: 250m
  asymmetry: {model: two-power, low-fraction: 0.5, short-range: 125m}
  preamble: 96us
  control-rate: 2Mb/s
traffic:
  - {type: cbr, flows: 20, rate: 4/s, size: 512B, start: [1s, 10s]}
