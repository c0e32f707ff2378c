scenario: network.yaml
vary:
  protocol: [aodv, gossip]
seeds: 5
