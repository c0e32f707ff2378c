# Fig. 6 of Marina and Das. Node 0 reaches node 1, which cannot answer, and every request from 0
# gets to 1 by that link first. The two-way path is 0, 2, 3, 1, 4.
#
#     2 <--> 3
#     ^      ^
#     v      v
#     0 ---> 1 <--> 4
duration: 20s
protocol: aodv-blacklist
nodes:
  positions: [[0, 0], [200, 0], [0, 200], [200, 200], [400, 0]]
radio:
  one-way: [[0, 1]]
traffic:
  - {type: cbr, from: 0, to: 4, rate: 4/s, size: 512B, start: 4s, stop: 19s}
