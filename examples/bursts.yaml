# Two flows with the same mean rate, on chains that do not hear each other. The bursts overrun a queue.
duration: 60s
nodes: {positions: [[0, 0], [200, 0], [400, 0], [0, 2000], [200, 2000], [400, 2000]]}
traffic:
  - {type: poisson, from: 0, to: 2, rate: 30/s, stop: 58s}
  - {type: on-off, from: 3, to: 5, rate: 300/s, on-time: 0.3s, off-time: 2.7s, stop: 58s}
