# Four teams of five, each around a moving centre.
duration: 60s
nodes: {count: 20, area: [800m, 800m]}
mobility: {model: group, group-size: 5, radius: 80m, speed: [5m/s, 10m/s]}
traffic:
  - {type: cbr, flows: 5, rate: 2/s, start: [1s, 5s], stop: 58s}
