# A chain of 802.11p radios whose links fade from frame to frame.
duration: 60s
nodes: {positions: [[0, 0], [200, 0], [400, 0], [600, 0]]}
radio:
  standard: 802.11p
  range: 250m
  fading: {model: nakagami, m: 3}
traffic:
  - {type: cbr, from: 0, to: 3, rate: 10/s, start: 1s, stop: 58s}
