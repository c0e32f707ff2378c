# Ramasubramanian, Chandra and Mossé, "Providing a Bidirectional Abstraction for Unidirectional Ad
# Hoc Networks", sections IV and VI.
# Not in the paper: the flows' rates, said only to differ. "From 50 to 200 seconds" is read as the
# times at which flows start and stop; starts are spread over 5 s so that they do not coincide.
# The carrier sense, control rate and queue are GloMoSim's defaults.
duration: 240s
simulator: ns2
protocol: aodv-srl
parameters: {as-published: true}
nodes: {count: 80, area: [400m, 400m]}
mobility: {model: random-waypoint, speed: [0m/s, 1m/s], pause: [0s, 80s]}
radio:
  asymmetry: {model: srl, scenario: 1}
  carrier-sense-factor: 2.7
  control-rate: 2Mb/s
  queue: 100
traffic:
  - {type: cbr, flows: 5, rate: 0.5/s, size: 512B, start: [50s, 55s], stop: 200s}
  - {type: cbr, flows: 5, rate: 1/s, size: 512B, start: [50s, 55s], stop: 200s}
  - {type: cbr, flows: 5, rate: 1.5/s, size: 512B, start: [50s, 55s], stop: 200s}
  - {type: cbr, flows: 5, rate: 2/s, size: 512B, start: [50s, 55s], stop: 200s}
