# The packaged modules, calling into the tuned ones.
seed: 73
duration: 4s
protocol: ns3-aodv
nodes: {count: 15, area: [700m, 300m]}
traffic: [{flows: 4, start: [0s, 1s]}, {type: tcp, flows: 1, start: 1s}]
