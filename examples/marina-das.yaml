# The static network of Marina and Das, "Routing Performance in the Presence of Unidirectional
# Links in Multihop Wireless Networks", section 3.4, for 100 s instead of 500 s.
#
# All ranges are equal here. To give half the nodes the short range:
#   --set radio.asymmetry.low-fraction=0.5
duration: 100s
protocol: aodv
parameters: {expanding-ring: false}
nodes: {count: 100, area: [575m, 575m]}
radio:
  range: 250m
  asymmetry: {model: two-power, low-fraction: 0, short-range: 125m}
traffic:
  - {type: cbr, flows: 20, rate: 4/s, size: 512B, start: [1s, 10s]}
