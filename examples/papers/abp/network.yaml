# Gopalan, Garepalli and Yang, "Ad Hoc Bridging Protocol", section IX.
# Not in the paper: when flows start, and the number of TCP connections where it is not varied,
# which is taken to be UDP's 30. The paper's DSR is ns-2's; ns-3's stands in for it.
duration: 900s
protocol: abp
parameters:
  as-published: true
  aodv: {local-repair: true}
nodes: {count: 50, area: [1500m, 300m]}
mobility: {model: random-waypoint, speed: [0m/s, 20m/s], pause: 60s}
traffic:
  - {type: cbr, flows: 30, size: 64B, start: [1s, 10s]}
