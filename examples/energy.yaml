# Two relays with small batteries, either of which joins node 0 to node 3.
duration: 60s
nodes: {positions: [[0, 0], [200, 60], [200, -60], [400, 0]]}
energy: {initial: [100J, 3J, 6J, 100J], transmit: 1.4W, receive: 1W, idle: 50mW}
traffic:
  - {type: cbr, from: 0, to: 3, rate: 20/s, start: 1s}
