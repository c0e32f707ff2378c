# A gap that only one-way links cross. Node 1 has a strong radio and node 2 a weak one:
#
#            .----------------------.
#            |                      v
#     0 <--> 1 <--> 2 <------------ 3 <--> 4
#
# Node 0 can reach node 4 over the link from 1 to 3, but 3 cannot answer 1 directly. Plain AODV sends
# its route reply that way, so it never finds a route. DBRA learns the way round, 3 -> 2 -> 1, and
# sends replies and acknowledgements along it.
#
#   ./backhop run examples/one-way.yaml                    # delivers
#   ./backhop run examples/one-way.yaml --protocol aodv    # delivers nothing
duration: 30s
protocol: aodv-dbra
nodes:
  positions: [[0, 0], [200, 0], [360, 0], [600, 0], [800, 0]]   # in metres
radio:
  range: [250m, 420m, 180m, 250m, 250m]                         # how far each node is heard
traffic:
  # The flow starts after DBRA has had a few seconds to learn the links.
  - {type: cbr, from: 0, to: 4, rate: 4/s, size: 512B, start: 5s, stop: 29s}
