# Random waypoint, from the state that it would reach after a long time.
duration: 60s
nodes: {count: 20, area: [800m, 800m]}
mobility: {model: random-waypoint, speed: [1m/s, 19m/s], pause: [0s, 10s], steady-state: true}
traffic:
  - {type: cbr, flows: 5, rate: 2/s, start: [1s, 5s], stop: 58s}
