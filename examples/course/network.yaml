# The ground of the obstacle course: a strip that takes about five hops to cross. Each obstacle in
# course.yaml brings its own traffic. Flows start once the link layers have found their neighbours,
# and stop early so that little is left under way.
duration: 30s
nodes: {count: 30, area: [1000m, 300m]}
radio: {range: 250m}
traffic:
  - {flows: 10, rate: 2/s, size: 512B, start: [4s, 8s], stop: 28s}
