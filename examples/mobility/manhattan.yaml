# Cars on a grid of streets.
duration: 60s
nodes: {count: 20, area: [800m, 800m]}
mobility: {model: manhattan, blocks: [4, 4], speed: [30km/h, 50km/h]}
traffic:
  - {type: cbr, flows: 5, rate: 2/s, start: [1s, 5s], stop: 58s}
