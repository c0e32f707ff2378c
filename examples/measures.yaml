# What a mean hides. Node 1 relays between 0 and 2, and is out of range from 30.5 s to 34.5 s.
# The packets that wait for it arrive seconds late, and all at once.
#
#   ./backhop run examples/measures.yaml --out measures    # then see measures/over-time.csv
#   ./backhop run examples/measures.yaml --set warm-up=0s  # with the first search in the figures
duration: 60s
warm-up: 10s
protocol: aodv
nodes:
  positions: [[0, 0], [200, 0], [400, 0]]
waypoints:
  1: [[23s, 200, 0], [32.5s, 200, 190], [42s, 200, 0]]
traffic:
  - {type: cbr, from: 0, to: 2, rate: 10/s, size: 512B, start: 1s}
