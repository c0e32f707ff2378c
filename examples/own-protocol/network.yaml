# Twenty nodes, of which half reach only 125 m, so that many links are one-way.
duration: 20s
nodes: {count: 20, area: [500m, 500m]}
radio:
  asymmetry: {model: two-power, low-fraction: 0.5, short-range: 125m}
traffic:
  - {type: cbr, flows: 4, rate: 2/s, size: 512B, start: [1s, 5s], stop: 18s}
