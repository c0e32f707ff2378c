# Gopalan, Garepalli and Yang, "Ad Hoc Bridging Protocol", section IX.
# Not in the paper: when flows start, and the number of TCP connections where it is not varied,
# which is taken to be UDP's 30. Its AODV and DSR are ns-2's own.
duration: 900s
simulator: ns2
protocol: abp
parameters:
  as-published: true
  aodv: {local-repair: true}
nodes: {count: 50, area: [1500m, 300m]}
mobility: {model: random-waypoint, speed: [0m/s, 20m/s], pause: 60s}
# The paper gives no rates. ns-2 broadcasts at its control rate.
radio: {broadcast-rate: 1Mb/s}
traffic:
  - {type: cbr, flows: 30, size: 64B, start: [1s, 10s]}
