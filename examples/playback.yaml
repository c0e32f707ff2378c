# A network to watch: 30 nodes move, and a third of them have a short range, so links are often one-way.
#
#   ./backhop run examples/playback.yaml --out watch    # then open watch/playback.html
#   ./backhop show watch
duration: 40s
protocol: aodv
nodes: {count: 30, area: [1000m, 600m]}
mobility: {model: random-waypoint, speed: [5m/s, 20m/s]}
radio:
  range: 250m
  asymmetry: {model: two-power, low-fraction: 0.33, short-range: 150m}
traffic:
  - {type: cbr, flows: 5, rate: 4/s, size: 512B, start: [1s, 3s]}
