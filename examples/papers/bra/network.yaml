# Ramasubramanian and Mossé, "BRA: A Bidirectional Routing Abstraction for Asymmetric Mobile Ad Hoc
# Networks", section VI-A. As published, the protocols have the paper's Table I and RFC 3561's values.
# Not in the paper: the carrier sense, control rate and queue, which are GloMoSim's defaults.
duration: 350s
simulator: ns2
protocol: aodv-bra
parameters: {as-published: true}
nodes: {count: 80, area: [1300m, 1300m]}
radio:
  range: 220m
  asymmetry: {model: diversity, diversity: 280m}
  carrier-sense-factor: 1.8
  control-rate: 2Mb/s
  queue: 100
traffic:
  - {type: cbr, flows: 20, rate: 1/s, packets: 200, size: [64B, 1024B], start: [50s, 150s]}
