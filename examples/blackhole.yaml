# A tenth of the nodes, drawn from the seed, answer every route request and drop what comes.
duration: 20s
protocol: aodv
roles:
  - {share: 10%, among: relays, protocol: aodv-blackhole}
nodes: {count: 20, area: [800m, 300m]}
traffic:
  - {type: cbr, flows: 5, rate: 4/s, size: 512B, start: [1s, 3s], stop: 19s}
