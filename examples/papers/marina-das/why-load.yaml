# M4 to M6: the same networks at half the packet rate, which the channel can carry.
scenario: network.yaml
set: {duration: 100s, traffic.0.rate: 2/s}
vary:
  protocol: [aodv-rps, aodv, aodv-blacklist, aodv-hello]
seeds: 8
