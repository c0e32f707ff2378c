# Thirty nodes on the move. A frame arrives at -60.5 dBm from 200 m, and is lost beyond 250 m.
protocol: aodv-signal
parameters:
  # Each of these would end a search at the first route, however weak.
  expanding-ring: false
  intermediate-replies: false
  neighbour-routes: false
duration: 30s
nodes: {count: 30, area: [1000m, 300m]}
mobility: {model: random-waypoint, speed: 10m/s}
traffic:
  - {type: cbr, flows: 5, rate: 2/s, size: 512B, start: [1s, 3s], stop: 29s}
