# A 3 x 4 grid. One corner feeds the other three, none of which answers.
duration: 40s
protocol: abp
nodes:
  positions: [[0, 0], [200, 0], [400, 0], [600, 0],
              [0, 200], [200, 200], [400, 200], [600, 200],
              [0, 400], [200, 400], [400, 400], [600, 400]]
traffic:
  - {type: cbr, from: 0, to: 3, rate: 4/s, size: 512B, start: 1s, stop: 38s}
  - {type: cbr, from: 0, to: 8, rate: 4/s, size: 512B, start: 1s, stop: 38s}
  - {type: cbr, from: 0, to: 11, rate: 4/s, size: 512B, start: 1s, stop: 38s}
