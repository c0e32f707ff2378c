# Ramasubramanian and Mossé, "BRA: A Bidirectional Routing Abstraction for Asymmetric Mobile Ad Hoc
# Networks", section VI-A. As published, the protocols have the paper's Table I and RFC 3561's values.
# Not in the paper: the carrier-sense range and the queue, which are Backhop's defaults.
duration: 350s
protocol: aodv-bra
parameters: {as-published: true}
nodes: {count: 80, area: [1300m, 1300m]}
radio:
  range: 220m
  asymmetry: {model: diversity, diversity: 280m}
traffic:
  - {type: cbr, flows: 20, rate: 1/s, packets: 200, size: [64B, 1024B], start: [50s, 150s]}
