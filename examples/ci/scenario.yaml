# Small enough to run in a second, yet with something for every mechanism to do: one-way links,
# movement, a node that restarts, and both UDP and TCP.
duration: 25s
nodes: {count: 16, area: [800m, 400m]}
mobility: {model: random-waypoint, speed: [1m/s, 10m/s], pause: 2s}
radio:
  asymmetry: {model: two-power, low-fraction: 0.5, short-range: 140m}
outages:
  - {node: 3, start: 12s, stop: 15s}
traffic:
  - {type: cbr, flows: 6, rate: 4/s, size: 256B, start: [3s, 6s]}
  - {type: tcp, flows: 1, start: 8s, packets: 50}
