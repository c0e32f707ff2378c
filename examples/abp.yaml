# The UDP set-up of Gopalan, Garepalli and Yang, "Ad Hoc Bridging Protocol", section IX, for 60 s
# instead of 900 s, with the nodes at rest. To move them:
#   --set 'mobility={speed: [1m/s, 20m/s], pause: 0s}'
duration: 60s
protocol: abp
nodes: {count: 50, area: [1500m, 300m]}
traffic:
  - {type: cbr, flows: 30, rate: 4/s, size: 64B, start: [1s, 20s], stop: 57s}
