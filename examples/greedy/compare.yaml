scenario: network.yaml
vary:
  protocol: [aodv, greedy]
  nodes.count: [20, 40]
seeds: 10
