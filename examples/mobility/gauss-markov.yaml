# Nodes whose speed and direction change smoothly.
duration: 60s
nodes: {count: 20, area: [800m, 800m]}
mobility: {model: gauss-markov, speed: 10m/s, alpha: 0.85}
traffic:
  - {type: cbr, flows: 5, rate: 2/s, start: [1s, 5s], stop: 58s}
